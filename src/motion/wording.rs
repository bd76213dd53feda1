crate::text::phrases! {
    step() { "时间步长（s）", "The time step (s)" }
    period() { "周期（s）", "The period (s)" }
    too_short(count) { "地震波只有 {count} 个点，至少需要 2 个。", "The motion has {count} samples; it needs at least 2." }
    bad_sample(index, value) {
        "第 {index} 个点为 {value}，不是有效的加速度。请修正或删去该点。",
        "Sample {index} is {value}, which is not an acceleration. Correct or remove it."
    }
}
