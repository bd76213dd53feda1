crate::text::phrases! {
    name(intensity, site, group, level) { "{intensity}，{site}，{group}，{level}", "{intensity}, {site}, {group}, {level}" }
    under(standard, name) { "{standard}：{name}", "{standard}: {name}" }
    with_damping(name, damping) { "{name}，ζ = {damping}", "{name}, ζ = {damping}" }
    named_vertical(name) { "{name}，竖向", "{name}, vertical" }

    given() { "用户输入", "as given" }
    site_study() { "安评结果（用户输入）", "site study, as given" }
    own_table() { "自定义反应谱", "user's table" }
    our_reading() { "本软件的理解", "our interpretation" }
    follows_alpha_max() { "随安评 αmax 等比例调整", "in proportion to the site study's αmax" }

    alpha_max() { "水平地震影响系数最大值", "αmax" }
    studied_alpha_max() { "采用的水平地震影响系数最大值", "Maximum horizontal coefficient used" }
    peak() { "加速度时程最大值", "Peak acceleration" }
    peak_in_metres() { "峰值加速度（m/s²，1 gal = 0.01 m/s²）", "The peak acceleration (m/s²; 1 gal = 0.01 m/s²)" }
    tg() { "特征周期", "Characteristic period" }
    tg_in_seconds() { "特征周期 Tg（s）", "Tg (s)" }
    period_step() { "周期步长", "The period step" }
    period_of_row(row) { "第 {row} 行的周期（s）", "The period (s) of row {row}" }
    topography() { "不利地段放大系数", "Topographic factor" }
    design_life() { "设计工作年限调整系数", "Design-life factor" }
    amplification() { "其他放大系数", "Amplification" }
    all_factors() { "各放大系数连乘", "The factors multiplied" }
    amplified() { "计入放大系数", "With the factors applied" }
    vertical() { "竖向取水平的 65%", "Vertical: 65 % of the horizontal" }
    rising() { "直线上升段（T < 0.1 s）", "Rising line (T < 0.1 s)" }
    plateau() { "水平段（0.1 s ≤ T ≤ Tg）", "Plateau (0.1 s ≤ T ≤ Tg)" }
    decay() { "曲线下降段（Tg < T ≤ 5Tg）", "Curved descent (Tg < T ≤ 5Tg)" }
    tail() { "直线下降段（T > 5Tg）", "Straight tail (T > 5Tg)" }
    held_level() { "6 s 后拉平，取 T = 6 s 的值", "Held level past 6 s, at the value for T = 6 s" }
    extended() { "6 s 后按下降段延伸", "Descent extended past 6 s" }
    ascent() { "上升段", "Rising line" }
    level() { "水平段", "Plateau" }
    descent() { "下降段", "Descent" }
    constant_displacement() { "位移控制段", "Constant displacement" }
    corner() { "拐点周期", "Corner period" }
    site_factor() { "场地系数", "Site factor" }
    plateau_value() { "反应谱最大值", "Value of the plateau" }
    past_the_end(period, end) { "周期 {period} s 超出该曲线的终点 {end} s。请缩短周期，或用自定义反应谱。", "The period {period} s is past the curve's end at {end} s. Shorten it, or use your own table." }
    five_percent_only() { "该标准的曲线只对应 5% 阻尼比。请去掉其他阻尼比。", "This standard's curve is for 5 % damping only. Leave the other ratios out." }
    no_vertical() { "本软件没有该标准的竖向谱。请只用水平分量，或用自定义反应谱。", "We have no vertical spectrum for this standard. Use horizontal components only, or your own table." }
    tg_shift() { "Tg 插值比例", "The Tg interpolation share" }
    shifted_tg(other) { "向 {other}插值的特征周期", "Characteristic period, interpolated towards {other}" }
    no_such_neighbour() { "该场地类别在这一侧没有相邻类别。请清除 Tg 插值比例。", "The site class has no neighbour on that side. Clear the Tg interpolation share." }
    tg_is_shifted() { "场地处于类别分界线附近，Tg 已在相邻两类之间插值（GB 55002-2021 第 4.2.2 条）；插值方法是本软件的理解。", "The site is near a class boundary, and Tg is interpolated between the two classes (GB 55002-2021, 4.2.2). The method is our interpretation." }
    interpolated() { "线性插值", "Linear interpolation" }

    vertical_rule() {
        "竖向地震影响系数取水平的 65%，特征周期按第一组取值（GB 50011 第 5.3.4 条）。",
        "The vertical curve is 65 % of the horizontal, with the Tg of group 1 (GB 50011, 5.3.4)."
    }
    tg_as_given() {
        "输入的 Tg 按原值采用：罕遇地震不再增加 0.05 s，竖向也不改按第一组。",
        "The given Tg is used as it is: no 0.05 s is added for a rare earthquake, and the vertical curve keeps it."
    }
    flat_rule() {
        "6 s 以后拉平至 10 s，依据浙江导则第 4.3.3 条的条文说明；该条正文为直线段延伸，拉平偏于安全。",
        "Past 6 s the curve is held flat to 10 s, as the commentary to Zhejiang 4.3.3 says. The clause itself extends the tail; flat is the safe side."
    }
    extended_rule() {
        "6 s 以后按下降段延伸至 10 s，依据浙江导则第 4.3.3 条正文；其条文说明为拉平，取值更大。",
        "Past 6 s the tail is extended to 10 s, as Zhejiang 4.3.3 says. Its commentary holds the curve flat, which gives more."
    }
    past_6s_needs_study() {
        "GB 50011 第 5.1.4 条要求对周期大于 6 s 的结构专门研究，6 s 以后的取值不是该规范的规定。",
        "GB 50011, 5.1.4, asks for a special study past 6 s: the values there are not that standard's."
    }
    design_life_needs_study() {
        "设计工作年限调整系数须经专门研究确定；浙江导则第 4.3.5 条条文说明的参考值：70 年 1.15～1.2，100 年 1.3～1.4。",
        "A design-life factor needs a special study. The commentary to Zhejiang 4.3.5 suggests 1.15 to 1.2 for 70 years, and 1.3 to 1.4 for 100."
    }
    table_rule() { "自定义反应谱各行之间按周期线性插值。", "A user's table is interpolated linearly in the period." }
    factor_below_one() {
        "有调整系数小于 1，它会减小地震作用，请核实。",
        "A factor is below 1 and lowers the seismic action. Check that this is allowed."
    }
    below_standard(given, tabulated) {
        "输入的 αmax = {given} 小于规范值 {tabulated}。请核对地震水准；设计取值不应小于规范值。",
        "The given αmax of {given} is below the standard's {tabulated}. Check the earthquake level: a design may not use less than the standard."
    }
    peak_below_standard(given, tabulated) {
        "输入的峰值加速度 {given} m/s² 小于规范值 {tabulated} m/s²，请核对单位和地震水准。",
        "The given peak of {given} m/s² is below the standard's {tabulated} m/s². Check its unit and the earthquake level."
    }
    unusual_damping(damping) {
        "阻尼比 {damping} 超出建筑结构的常见范围，请核实（5% 应写作 0.05）。",
        "A damping ratio of {damping} is unusual for a building. Check it (5 % is 0.05)."
    }

    bad_damping(damping) {
        "阻尼比为 {damping}，应不小于 0 且小于 1。请按小数输入，如 5% 写作 0.05。",
        "The damping ratio is {damping}; it must be at least 0 and below 1. Give it as a fraction: 0.05 for 5 %."
    }
    bad_period(period) { "周期为 {period}，请输入不小于 0 的秒数。", "The period is {period}; enter 0 s or more." }
    past_6s(period) {
        "周期 {period} s 超过 6 s，规范曲线到 6 s 为止。请选择 6 s 以后的取法（拉平或延伸）。",
        "The period {period} s is past 6 s, where the standard's curve ends. Choose a rule past 6 s (beyond6s: flat or extend)."
    }
    past_10s(period) {
        "周期 {period} s 超过 10 s，已无规范曲线可用。请采用专门研究给出的自定义反应谱。",
        "The period {period} s is past 10 s, where every rule ends. Use a table from a special study."
    }
    tail_reaches_zero(period) {
        "该阻尼比下，延伸的下降段在 {period} s 处已降到 0。请改用拉平。",
        "At this damping ratio the extended tail has reached zero by {period} s. Hold the curve flat instead."
    }
    already_vertical() {
        "多分量地震波的目标谱应为水平向，竖向谱由其导出。请把方向改为水平。",
        "A set of components starts from the horizontal spectrum and derives the vertical one. Set the direction to horizontal."
    }
    table_lengths(periods, values) {
        "自定义反应谱有 {periods} 个周期和 {values} 个谱值。请给出至少两行，每个周期对应一个谱值。",
        "The table has {periods} periods and {values} values. Give at least two rows, with one value for each period."
    }
    table_order(row, period) {
        "第 {row} 行的周期 {period} s 不大于上一行。请按周期递增排列，且不要重复。",
        "The period {period} s of row {row} is not above the one before. Sort the rows by period, without repeats."
    }
    table_alpha(row, alpha) {
        "第 {row} 行的 α 为 {alpha}，应大于 0 且不超过 20。请核对单位：α 是谱加速度与 g 之比。",
        "Row {row} has α = {alpha}; it must be above 0 and at most 20. Check the unit: α is spectral acceleration over g."
    }
    table_damping(damping) {
        "自定义反应谱只对应阻尼比 {damping}，不能换算到其他阻尼比。请只拟合这一个阻尼比。",
        "The table holds for a damping ratio of {damping} only. Fit that one ratio, or use a standard's curve."
    }
    outside_table(period, first, last) {
        "周期 {period} s 不在自定义反应谱的范围（{first}～{last} s）内。请补充表格。",
        "The period {period} s is outside the table, which runs from {first} to {last} s. Add rows to cover it."
    }
    near_fault_values() {
        "GB 55002-2021 第 4.1.1 条要求计入 10 km 以内的近场效应，但未给出系数；1.5 和 1.25 为通行取值，见其征求意见稿。",
        "GB 55002-2021, 4.1.1, asks for the near-fault effect within 10 km, and gives no factors. 1.5 and 1.25 are the usual ones, which its draft prints."
    }
    topography_is_horizontal() {
        "不利地段放大系数只用于水平地震作用，竖向未计入（GB 55002-2021 第 4.1.1 条）。",
        "The topographic factor is for the horizontal action only, and is left out of the vertical (GB 55002-2021, 4.1.1)."
    }
    alpha_max_at_least() { "αmax 不小于规范值", "αmax no lower than the standard's" }
    peak_at_least() { "目标峰值加速度不小于规范值", "Target peak no lower than the standard's" }
    alpha_at_least(period) { "T = {period} s 处的 α 不小于规范值", "α at {period} s no lower than the standard's" }
    tg_below_standard(given, tabulated) {
        "输入的 Tg = {given} s 小于表列的 {tabulated} s。只有类别分界线附近的插值才能如此（GB 55002-2021 第 4.2.2 条），其依据未验算。",
        "The given Tg of {given} s is below the table's {tabulated} s. Only interpolation near a class boundary allows that (GB 55002-2021, 4.2.2), and its grounds were not checked."
    }
    high_damping(damping) {
        "阻尼比 {damping} 大于 0.05，降低了地震作用；须有专门规定（GB 50011 第 5.1.5 条），其依据未验算。",
        "A damping ratio of {damping} is above 0.05, and lowers the action. That needs a special provision (GB 50011, 5.1.5), which was not checked."
    }
}
