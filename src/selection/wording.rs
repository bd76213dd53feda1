crate::text::phrases! {
    spectrum_shear(axis) { "反应谱法的 {axis} 向基底剪力（CQC）", "Base shear in {axis} by the spectrum method (CQC)" }
    scale() { "调幅系数", "Scale factor" }
    period_deviation() { "主要周期点的最大偏差", "Largest deviation at the main periods" }
    weighted_deviation() { "加权累计偏差 ξ", "Weighted deviation ξ" }
    base_shear_ratio(axis) { "{axis} 向基底剪力比（预估）", "Predicted base shear ratio in {axis}" }
    count() { "地震波组数", "Motions in the set" }
    real_records() { "实际强震记录的组数（不少于 2/3）", "Real records (at least 2/3)" }
    one_event() { "同一次地震的记录数", "Records of one earthquake" }
    one_station() { "同一台站的记录数", "Records of one station" }
    mean_base_shear(axis) { "{axis} 向平均基底剪力比（预估）", "Predicted mean base shear ratio in {axis}" }

    a_screen() {
        "基底剪力比由各振型的时程叠加预估，主方向分量单向输入，仅供筛选；须以您自己的时程分析结果为准。记录的 α 为伪加速度与 g 之比。",
        "The base shear ratios are predicted by superposing the modal histories, under the main component alone. They are a screen: your own time-history run confirms them. A record's α is its pseudo-acceleration over g."
    }
    reduction(factor) {
        "周期折减系数 {factor} 只作用于反应谱法一侧的基底剪力；时程和谱偏差均按未折减的周期计算。",
        "The period reduction of {factor} acts on the spectrum side only: on the base shear of the spectrum method. The histories and the deviations take the unreduced periods."
    }
    no_reduction() {
        "未计周期折减。折减只作用于反应谱法一侧，会使基底剪力比降低。",
        "No period reduction was applied. It acts on the spectrum side only, and would lower the base shear ratios."
    }
    vertical_deviation() {
        "本软件的理解：按式 B.0.5-6，z 向偏差采用与水平向相同的 ξi，以竖向质量参与系数加权。",
        "Our interpretation: as formula B.0.5-6 is written, the deviation in z weighs the same ξi as the horizontal ones, by the vertical mass ratios."
    }
    envelope_governs() { "3 组波：取时程法的包络值与反应谱法的较大值（GB 50011 第 5.1.2 条）。", "With 3 motions the envelope of the histories governs, or the spectrum method if larger (GB 50011, 5.1.2)." }
    mean_governs() { "7 组波：可取时程法的平均值与反应谱法的较大值（GB 50011 第 5.1.2 条）。", "With 7 motions the mean of the histories governs, or the spectrum method if larger (GB 50011, 5.1.2)." }
    not_judged() {
        "震级、距离、场地类别和震源机制（浙江导则第 B.0.3 条的初选）未作判断，请在建库时把关。",
        "Magnitude, distance, site class and mechanism (the first screening of Zhejiang B.0.3) are not judged here. See to them when you gather the library."
    }
    filled(seed) { "仅用实际记录未能满足，已补入人工波（种子 {seed}）。", "Real records alone gave no passing set, so artificial motions were added (seed {seed})." }

    too_little_mass(axis, sum) { "{axis} 向质量参与系数之和只有 {sum}，不足 90%，偏差会被低估。请增加振型数。", "The mass ratios in {axis} add up to only {sum}. Under 90 % the deviation is understated; use more modes." }
    member_breaks(name, title, clause) { "{name} 不满足：{title}（{clause}）。", "{name} breaks a rule: {title} ({clause})." }
    set_breaks(title, clause) { "整组不满足：{title}（{clause}）。", "The set breaks a rule: {title} ({clause})." }
    scale_unknown(name) { "{name} 的单位未知，调幅系数的限值未验算。", "The unit of {name} is unknown, so the limit on its scale factor was not checked." }
    origin_unknown(name) { "{name} 的地震或台站未知，按独立的实际水平记录计；请自行核实。", "The earthquake or station of {name} is unknown. It was counted as a real, horizontal record with a source of its own; check that." }
    silent_record(name) { "{name} 全为 0，已跳过。", "{name} is all zeros, and was passed over." }
    could_not_fill(cause) { "无法补入人工波：{cause}", "No artificial motions could be added. {cause}" }

    no_peak() { "自定义反应谱没有峰值加速度，无法调幅。请输入峰值，或补上 T = 0 的一行。", "The table has no peak acceleration to scale to. Enter one, or add a row for T = 0." }
    no_mass() { "各振型的质量参与系数均为 0。请核对振型表。", "No mode has any mass. Check the table of modes." }
    bad_count(count) { "组数为 {count}，请取 3 或 7。", "The count is {count}; use 3 or 7." }
    no_such_record(index, count) { "没有序号为 {index} 的记录，应小于 {count}。", "There is no record {index}; it must be below {count}." }
    cannot_pin(index) { "序号 {index} 的记录不能指定入选：它不存在、已被排除、全为 0 或是竖向分量。请取消指定。", "Record {index} cannot be pinned: it is missing, excluded, all zeros or vertical. Unpin it." }
    pinned_twice(name) { "{name} 与另一条指定的记录属于同一组。请只指定其中一个分量。", "{name} is a component of the same motion as another pinned record. Pin one of them." }
    too_many_pins(count) { "指定的记录超过 {count} 条，请取消一部分。", "More than {count} records are pinned. Unpin some." }
    components(second) {
        "本软件的理解：同一地震、同一台站的各分量为一组，只验算主方向分量；各分量分别调幅，次方向的峰值为主方向的 {second} 倍，竖向取竖向谱的峰值。",
        "Our interpretation: one station's components of one earthquake are one motion, and only the main one is judged. Each is scaled by itself: the second to {second} of the peak, and the vertical to that of the vertical curve."
    }
    main_modes() {
        "本软件的理解：主要周期点取质量参与不小于 1% 的前三个振型（第一扭转振型计入其中），以及两个方向各自质量最大的振型。",
        "Our interpretation: the main periods are those of the first three modes with 1 % of the mass, the first torsional one among them, and of the mode with the most mass in each direction."
    }
    foreign_rules() { "这里的选波规则是我国规范的；所选标准自己的选波规则未验算。", "These rules on motions are China's. The chosen standard's own were not checked." }
    direction_without_mass(axis) { "振型表没有 {axis} 向的质量，该方向未验算。", "The modes have no mass in {axis}, so that direction was not checked." }
    vertical_as_recorded() { "本软件没有该标准的竖向谱；竖向分量与主方向同比例调幅，未验算。", "We have no vertical spectrum for this standard. A vertical component has the main one's scale factor, and was not checked." }
    level_unknown() { "该反应谱未注明地震水准，按多遇地震选波；未验算罕遇地震要求的各振型平均谱（浙江导则第 4.3.10 条条文说明）。", "This spectrum names no level, and is taken as the frequent earthquake. The mean at every mode, which a rare one needs, was not checked (commentary to Zhejiang 4.3.10)." }
    component_cut(name) { "同组的分量 {name} 在强震段中断（浙江导则第 4.3.8 条）。多向输入时请换用完整的记录。", "The further component {name} is cut off in strong shaking (Zhejiang 4.3.8). Use a whole record if it is to act too." }
}
