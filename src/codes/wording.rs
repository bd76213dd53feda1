//! Names of the quantities that the standards share.

crate::text::phrases! {
    clause(standard, number) { "{standard} 第 {number} 条", "{standard}, {number}" }
    table(standard, number) { "{standard} 表 {number}", "{standard}, table {number}" }
    formula(standard, number) { "{standard} 式 {number}", "{standard}, formula {number}" }
    commentary(standard, number) { "{standard} 第 {number} 条条文说明", "{standard}, commentary to {number}" }
    in_force() { "现行规范设防地震取值", "design-level value in force" }
    alpha_max(intensity, level) {
        "水平地震影响系数最大值：{intensity}，{level}",
        "Maximum horizontal coefficient: {intensity}, {level}"
    }
    peak(intensity, level) { "加速度时程最大值：{intensity}，{level}", "Peak acceleration: {intensity}, {level}" }
    tg(site, group) { "特征周期：{site}，{group}", "Characteristic period: {site}, {group}" }
    rare_tg(site, group) {
        "特征周期：{site}，{group}，罕遇地震增加 0.05 s",
        "Characteristic period: {site}, {group}, plus 0.05 s for a rare earthquake"
    }
    gamma() { "曲线下降段的衰减指数", "Decay exponent" }
    eta1() { "直线下降段的下降斜率调整系数", "Slope factor of the straight tail" }
    eta2() { "阻尼调整系数", "Damping factor" }
    near_fault() { "近场效应放大系数", "Near-fault factor" }
    lambda_torsion(intensity) {
        "最小地震剪力系数：{intensity}，扭转不规则或扭转效应明显",
        "Minimum shear coefficient: {intensity}, irregular or marked torsion"
    }
    lambda(intensity, period) {
        "最小地震剪力系数：{intensity}，T1 = {period} s",
        "Minimum shear coefficient: {intensity}, T1 = {period} s"
    }
}
