crate::text::phrases! {
    items() { "项数", "items" }
    dead_load() { "自重标准值", "The dead load" }
    variable_load() { "可变荷载标准值", "A variable load" }
    gravity() { "重力荷载代表值", "Gravity representative value" }
    heavy_hook() { "硬钩吊车的吊重较大时，组合值系数应按实际情况采用。", "For a heavy load on a hard-hook crane, take the factor as it really is." }
    vertical_on_member() { "竖向地震作用标准值", "Vertical action" }
    vertical_from_8() { "第 5.3.2、5.3.3 条只适用于 8 度和 9 度。请改选烈度。", "5.3.2 and 5.3.3 apply at intensities 8 and 9 only. Choose one of those." }
    roof_scope() { "适用于规则的平板型网架和跨度大于 24 m 的屋架、屋盖横梁及托架；系数为 0 表示可不计算。", "This is for regular flat space frames, and for roof trusses and girders over 24 m. A coefficient of 0 means that it need not be computed." }
    cantilever_scope() { "适用于长悬臂构件和第 5.3.2 条以外的大跨结构。", "This is for long cantilevers, and for long spans outside 5.3.2." }
    storey_shear() { "楼层剪力", "The storey shear" }
    no_members() { "至少需要一个抗侧力构件。", "At least one member is needed." }
    member_field(field, number) { "第 {number} 个构件的 {field} ", "The {field} of member {number}" }
    member_shear(number) { "第 {number} 个构件的剪力", "Shear of member {number}" }
    effect() { "作用效应", "An effect" }
    resistance() { "承载力设计值", "The design resistance" }
    draft_only() { "此项只见于 GB 55002 征求意见稿。请删去，或改选该规范。", "Only the GB 55002 draft has this. Leave it out, or choose the draft." }
    horizontal_only() { "仅水平地震", "Horizontal alone" }
    vertical_only() { "仅竖向地震", "Vertical alone" }
    horizontal_leads() { "水平地震为主", "Horizontal leading" }
    vertical_leads() { "竖向地震为主", "Vertical leading" }
    against_resistance(name, gamma) { "{name}：|S| ≤ R / {gamma}", "{name}: |S| ≤ R / {gamma}" }
    vertical_leads_gamma() {
        "本软件的理解：竖向地震为主的组合取 γRE = 1.0，偏于安全。第 5.4.3 条只对仅竖向作用的组合如此规定；征求意见稿表 4.4.1 列有此行，但所据文本缺其数值。",
        "Our interpretation: γRE is 1.0 where the vertical action leads, which is the safe side. 5.4.3 says so for vertical action alone; the draft's table 4.4.1 has such a row, but its value is missing from our copy."
    }
    effects_adjusted() { "地震作用效应应已乘以相应的增大或调整系数。重力效应有利时 γG 取 1.0；风荷载按 ψw = 0.2 计入。", "The seismic effects must already have their amplification and adjustment factors. γG is 1.0 where gravity helps, and wind enters with ψw = 0.2." }
}
