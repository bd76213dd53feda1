crate::text::phrases! {
    items() { "项数", "items" }
    dead_load() { "自重标准值", "The dead load" }
    variable_load() { "可变荷载标准值", "A variable load" }
    gravity() { "重力荷载代表值", "Gravity representative value" }
    heavy_hook() { "硬钩吊车的吊重较大时，组合值系数应按实际情况采用。", "For a heavy load on a hard-hook crane, take the factor as it really is." }
    vertical_on_member() { "竖向地震作用标准值", "Vertical action" }
    vertical_from_8() { "第 5.3.2、5.3.3 条只适用于 8 度和 9 度。请改选烈度。", "5.3.2 and 5.3.3 apply at intensities 8 and 9 only. Choose one of those." }
    roof_scope() { "适用于规则的平板型网架和跨度大于 24 m 的屋架、屋盖横梁及托架。", "This is for regular flat space frames, and for roof trusses and girders over 24 m." }
    cantilever_scope() { "适用于长悬臂构件和第 5.3.2 条以外的大跨结构。", "This is for long cantilevers, and for long spans outside 5.3.2." }
    storey_shear() { "楼层剪力", "The storey shear" }
    no_members() { "至少需要一个抗侧力构件。", "At least one member is needed." }
    member_field(field, number) { "第 {number} 个构件的 {field} ", "The {field} of member {number}" }
    member_shear(number) { "第 {number} 个构件的剪力", "Shear of member {number}" }
    effect() { "作用效应", "An effect" }
    resistance() { "承载力设计值", "The design resistance" }
    horizontal_only() { "仅水平地震", "Horizontal alone" }
    vertical_only() { "仅竖向地震", "Vertical alone" }
    horizontal_leads() { "水平地震为主", "Horizontal leading" }
    vertical_leads() { "竖向地震为主", "Vertical leading" }
    against_resistance(name, gamma) { "{name}：|S| ≤ R / {gamma}", "{name}: |S| ≤ R / {gamma}" }
    effects_adjusted() { "地震作用效应应已乘以相应的增大或调整系数。重力效应有利时 γG 取 1.0；风荷载按 ψw = 0.2 计入。非抗震组合也可能起控制作用，这里不验算。", "The seismic effects must already have their amplification and adjustment factors. γG is 1.0 where gravity helps, and wind enters with ψw = 0.2. Combinations without an earthquake may govern, and are not checked here." }
    not_in_edition() { "所选规范没有此项。请删去，或改选现行规范。", "The chosen standard does not have this. Leave it out, or choose the code in force." }
    not_masonry() { "组合砖砌体和配筋砌块只用于“其他砌体墙”。请改选构件，或删去此项。", "Composite brick and reinforced block are for a section of “masonry”. Choose that, or leave this out." }
    no_resistance() { "未输入承载力设计值，未验算 S ≤ R / γRE。", "With no design resistance, S ≤ R / γRE was not checked." }
    vertical_leads_gamma() {
        "征求意见稿表 4.4.1 列有“竖向地震为主”一行，但所据文本缺其数值；这里按 GB 55002-2021 表 4.3.1 取 γRE = 1.0。",
        "The draft's table 4.4.1 has a row for leading vertical action, whose value is missing from our copy. γRE is 1.0, as in table 4.3.1 of GB 55002-2021."
    }
    vertical_is_mandatory() {
        "表 5.3.2 对此情形列为“可不计算”，但 GB 55002-2021 第 4.1.2 条要求 8 度及以上的大跨度结构计算竖向地震作用。请改用竖向反应谱，或按“长悬臂或其他大跨度”取值。",
        "Table 5.3.2 lets this case go uncomputed, but GB 55002-2021, 4.1.2, requires the vertical action on every long span from intensity 8. Use the vertical spectrum, or the value for other long spans."
    }
}
