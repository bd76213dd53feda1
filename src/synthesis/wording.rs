crate::text::phrases! {
    fitted_damping() { "拟合用的阻尼比", "The damping ratio of a fit" }
    dampings() { "阻尼比个数", "damping ratios" }
    batch_samples() { "整批的采样点总数", "samples in the batch" }
    fundamental_period() { "结构基本周期（s）", "The fundamental period (s)" }
    duration() { "总持时（s）", "The duration (s)" }
    rise_time() { "包络上升段终点 t1（s）", "The envelope's t1 (s)" }
    level_end() { "包络平稳段终点 t2（s）", "The envelope's t2 (s)" }
    decay_rate() { "包络衰减系数 c（1/s）", "The envelope's c (1/s)" }

    our_choice() { "本软件取值", "our choice" }
    our_criterion() { "本软件的要求", "our criterion" }
    our_limit_for(clause) { "{clause}，限值由本软件取定", "{clause}, with our limit" }
    tolerance() { "容差", "tolerance" }
    needed_duration() { "有效持续时间的下限", "Least effective duration" }
    duration_title() { "总持续时间", "Total duration" }
    rise_title(site) { "包络上升段终点：{site}", "End of the envelope's rise: {site}" }
    decay_title(site) { "包络衰减系数：{site}", "Decay rate of the envelope: {site}" }
    level_title() { "包络平稳段终点", "End of the envelope's level part" }
    second_peak() { "次方向的峰值加速度", "Peak of the second component" }
    vertical_peak() { "竖向的峰值加速度", "Peak of the vertical component" }
    record_scale() { "匹配前的调幅系数", "Scale factor before matching" }

    misfit(from, to) { "反应谱最大偏差（{from}～{to} s，1000 个周期点）", "Worst misfit ({from} to {to} s, 1,000 periods)" }
    effective_duration() { "有效持续时间", "Effective duration" }
    last_second() { "最后 1 s 的加速度 / 峰值", "Last second over the peak" }
    first_sample() { "起点加速度 / 峰值", "First sample over the peak" }
    end_velocity() { "终点速度 / 峰值速度", "End velocity over its peak" }
    end_displacement() { "终点位移 / 峰值位移", "End displacement over its peak" }
    displacement(period) { "峰值位移不超过 1.1·Sd({period} s)", "Ground displacement within 1.1·Sd({period} s)" }
    runner_up() { "次峰 / 峰值（非孤立尖峰）", "Second peak over the first (no lone spike)" }
    clipping() { "连续处于峰值的点数（无削峰）", "Samples in a row at the peak (no clipping)" }
    correlation() { "两两之间的最大相关系数", "Largest correlation between any two" }

    refined_method() {
        "初始波按浙江导则第 B.0.8 条合成（式 B.0.8-4 已补上原文遗漏的负号），再经数值优化同时满足各项要求。反应谱为伪加速度谱。",
        "The first motion follows Zhejiang B.0.8 (with the minus sign that formula B.0.8-4 lacks in print), and is then optimised to meet all the criteria at once. Its spectrum is pseudo-acceleration."
    }
    guideline_method(rounds) {
        "按浙江导则第 B.0.8 条原法合成（式 B.0.8-4 已补上原文遗漏的负号），至多迭代 {rounds} 次，取偏差最小的一次；该条没有基线校正。反应谱为伪加速度谱。",
        "This is Zhejiang B.0.8 as written (with the minus sign that formula B.0.8-4 lacks in print): the best of at most {rounds} rounds, with no baseline correction. Its spectrum is pseudo-acceleration."
    }
    matching_method() {
        "记录经调幅，再在其强震段叠加修正，并使终点静止。反应谱为伪加速度谱。本软件的理解：匹配后的波按人工波计，不计入实际强震记录的数量。",
        "The record was scaled, corrected where it is strong, and brought to rest. Its spectrum is pseudo-acceleration. In our interpretation a matched record counts as artificial, not towards the share of real records."
    }
    stretched(tabulated, used) {
        "表 B.0.8 的 t2 = {tabulated} s 在多数场地上达不到 15 s 的有效持时，这里取 {used} s，并使包络在结束时降到 1%。",
        "Table B.0.8's t2 of {tabulated} s gives under 15 s of effective duration on most sites. Here t2 is {used} s, which lets the envelope fall to 1 % by the end."
    }
    steepened(tabulated, used) {
        "为在给定的总持时内衰减完毕，c 由表 B.0.8 的 {tabulated} 加大为 {used}。",
        "To die away within the given duration, c is {used} instead of table B.0.8's {tabulated}."
    }
    no_fundamental_period() {
        "未输入结构基本周期，有效持时只按 15 s 验算；T1 大于 3 s 时请输入。",
        "No fundamental period was given, so the effective duration is checked against 15 s only. Give T1 if it is over 3 s."
    }
    pulse() {
        "规范中不同阻尼比的曲线在长周期处几乎重合，只有脉冲才有这样的反应谱，因此该波含一个长周期脉冲。",
        "The code's curves for different damping ratios all but meet at long periods. Only a pulse has such spectra, so this motion holds one long-period pulse."
    }
    no_peak() {
        "目标谱未给出峰值加速度，峰值不受控制。如有要求，请输入峰值加速度。",
        "The target has no peak acceleration, so the peak was left free. Enter one if it is prescribed."
    }
    component_shares() {
        "各分量的峰值按 1 : 0.85 : 0.65 取值（通行做法，未经原文核对）；次方向的目标谱为主方向的 0.85 倍。",
        "The components' peaks are 1 : 0.85 : 0.65 (common practice, not checked against a text). The second component's target is 0.85 of the main one."
    }
    equal_components() {
        "该标准的两个水平分量取同一条反应谱；0.85 只是我国建筑的做法，未采用。",
        "Both horizontal components take this standard's one curve. The 0.85 is the practice for Chinese buildings, and is not used."
    }
    vertical_of_table() {
        "本软件的理解：自定义反应谱的竖向目标取表中数值的 65%，形状不变。",
        "Our interpretation: the vertical target is 65 % of your table, with the same shape."
    }
    already_fits() { "记录已满足容差，除调幅外未作任何改动。", "The record already meets the tolerance. Nothing but its scale was changed." }
    own_spectrum() {
        "目标谱各行就是该记录自身的反应谱，记录未作改动。所列偏差来自各行之间的线性插值，加密表格即可消除。",
        "The table's rows are this record's own spectrum, so it was left as it is. The misfit shown lies on the straight lines between rows; a denser table removes it."
    }

    missed_tolerance(name, misfit, tolerance) {
        "{name} 的最大偏差为 {misfit}，未达到 {tolerance} 的容差。",
        "{name} misses its tolerance of {tolerance}: the worst misfit is {misfit}."
    }
    missed_criterion(name, title) { "{name} 不满足：{title}。", "{name} fails: {title}." }
    try_other_settings() {
        "可换一个种子、放宽容差、加长持时或包络平稳段，或缩小周期范围。",
        "Try another seed, a looser tolerance, a longer duration or t2, or a narrower period range."
    }
    guideline_falls_short() {
        "B.0.8 原法通常只能拟合到 15%～25%，且位移漂移。如需满足全部要求，请改用精细拟合。",
        "B.0.8 as written usually fits to 15–25 % only, and drifts. The refined fit meets all the criteria."
    }
    try_other_record() {
        "可放宽容差、缩小周期范围，或换一条更长、谱形更接近目标的记录。",
        "Try a looser tolerance, a narrower period range, or a longer record whose spectrum is nearer the target."
    }
    peak_is_odd(peak, usual) {
        "峰值加速度 {peak} m/s² 与目标谱不协调，与该谱相称的约为 {usual} m/s²。请核对峰值。",
        "The peak of {peak} m/s² sits badly with the target, for which about {usual} m/s² is usual. Check the peak."
    }
    coarse_record(dt, shortest) {
        "记录的步长为 {dt} s，只能从 {shortest} s 起拟合，更短的周期未受控制。",
        "At the record's step of {dt} s the fit starts at {shortest} s. Shorter periods are not controlled."
    }
    much_changed(similarity) {
        "该记录与目标谱相差较大，匹配后与原记录的相关系数只有 {similarity}。宜换一条谱形更接近的记录。",
        "This record is far from the target: the result's correlation with it is only {similarity}. A record of a nearer shape would keep more of its character."
    }
    record_too_brief(duration, needed) {
        "有效持时为 {duration} s，小于浙江导则第 4.3.8 条要求的 {needed} s。匹配不会加长记录，请换一条更长的。",
        "The effective duration of {duration} s is under the {needed} s of Zhejiang 4.3.8. Matching does not lengthen a record; choose a longer one."
    }

    bad_tolerance(given) {
        "容差为 {given}，应大于 0 且小于 1。请按小数输入，如 3% 写作 0.03。",
        "The tolerance is {given}; it must be above 0 and below 1. Give it as a fraction: 0.03 for 3 %."
    }
    bad_components(count) { "分量数为 {count}，请取 1、2 或 3。", "There are {count} components; use 1, 2 or 3." }
    step_outside(dt, least, most) {
        "时间步长 {dt} s 超出人工波的限值 {least}～{most} s。请取 0.01 或 0.02 s。",
        "The time step of {dt} s is outside the limits of {least} to {most} s for an artificial motion. Use 0.01 or 0.02 s."
    }
    step_too_coarse(dt, period, needed) {
        "时间步长 {dt} s 太粗，不能拟合 {period} s 的周期（每周至少 4 步）。请把步长减到 {needed} s 以下，或从更长的周期开始拟合。",
        "A time step of {dt} s is too coarse for a period of {period} s, which needs 4 steps a cycle. Use a step of {needed} s or less, or start the range at a longer period."
    }
    bad_range(from, to) {
        "周期范围为 {from}～{to} s。起点应大于 0，终点至少为起点的 1.5 倍。",
        "The period range is {from} to {to} s. Start above 0, and end at 1.5 times the start or more."
    }
    range_misses_period(period) { "周期范围不含结构基本周期 {period} s，请扩大范围。", "The period range leaves out the fundamental period of {period} s. Widen it." }
    no_range(first, last, finest) {
        "目标谱的范围是 {first}～{last} s，而该步长只能从 {finest} s 起拟合，可拟合的范围太窄。请补充表格、减小步长或指定周期范围。",
        "The target runs from {first} to {last} s and this step fits from {finest} s, which leaves too little to fit. Extend the table, use a smaller step, or give a period range."
    }
    too_long(duration, most) { "持时 {duration} s 超过上限 {most} s，请缩短。", "The duration of {duration} s is over the limit of {most} s. Shorten it." }
    too_short(duration, effective, least) {
        "总持时 {duration} s 太短：有效持时须达到 {effective} s（15 s 和 5·T1 的较大值），另需上升和衰减的时间。请至少取 {least} s，或留空自动确定。",
        "A duration of {duration} s is too short: the effective duration must be {effective} s (the larger of 15 s and 5·T1), and the motion must rise and die away too. Use at least {least} s, or leave it out."
    }
    peak_too_high(peak, period, stiff) {
        "峰值加速度 {peak} m/s² 与目标谱矛盾：{period} s 的振子几乎随地面运动，而目标谱在此只有 {stiff} m/s²。请把峰值降到该值以下（单位是 m/s²），或提高 αmax。",
        "The target rules out a peak of {peak} m/s²: an oscillator of {period} s nearly moves with the ground, and its target is only {stiff} m/s². Lower the peak below that (its unit is m/s²), or raise αmax."
    }
    peak_too_low(peak, highest, usual) {
        "峰值加速度 {peak} m/s² 与目标谱矛盾：除非把波削成方波，这样小的地面运动激不起 {highest} m/s² 的反应。请把峰值提高到约 {usual} m/s²（单位不是 g），或降低 αmax。",
        "The target rules out a peak of {peak} m/s²: so small a motion cannot raise a response of {highest} m/s² unless it is clipped square. Raise the peak to about {usual} m/s² (its unit is not g), or lower αmax."
    }
    guideline_has_one_damping() {
        "B.0.8 原法只拟合一个阻尼比。请只保留一个，或改用精细拟合。",
        "B.0.8 as written fits one damping ratio. Keep one, or use the refined fit."
    }
    empty_batch() { "组数至少为 1。", "A batch needs at least 1 motion." }
    no_such_member(index, count) { "序号 {index} 超出范围，应小于组数 {count}。", "There is no member {index}; it must be below the count of {count}." }
    foreign_member() { "该组波不是按同一请求生成的，请重新生成。", "This member was not drafted from the same request. Draft it again." }
    nothing_to_match() {
        "记录全为 0，或短于 2 s、64 个点，无法匹配。请换一条记录。",
        "The record is all zeros, or under 2 s or 64 samples, so there is nothing to match. Use another."
    }
    weak_target(title) { "目标本身不满足“{title}”。地震波只按该目标验算，用于设计时不满足规范。", "The target itself fails “{title}”. The motion was held to that target only, and does not meet the standard." }
    loose_tolerance() { "容差大于 20%，满足它不等于与目标谱在统计意义上相符（浙江导则第 4.3.9 条条文说明）。", "A tolerance above 20 % is too loose to show that the motion agrees with its target (commentary to Zhejiang 4.3.9)." }
    record_cut() { "记录在强震段中断，匹配不能弥补。请换用完整的记录。", "The record is cut off in strong shaking, which matching does not mend. Use a whole record." }
}
