crate::text::phrases! {
    step() { "时间步长（s）", "The time step (s)" }
    period() { "周期（s）", "The period (s)" }
    scale() { "缩放系数", "The scale factor" }
    start() { "起始时间（s）", "The start (s)" }
    end() { "结束时间（s）", "The end (s)" }
    high_pass() { "高通截止频率（Hz）", "The high-pass corner (Hz)" }
    low_pass() { "低通截止频率（Hz）", "The low-pass corner (Hz)" }

    trimmed(start, end) { "截取 {start}～{end} s。", "Kept {start} to {end} s." }
    cut_in_strong_part() {
        "截断处的加速度超过峰值的 10%，会带来突加荷载或使有效持时不足。",
        "A cut falls where the acceleration is over a tenth of the peak. That adds a jolt, or shortens the effective duration."
    }
    high_passed(corner) { "高通滤波 {corner} Hz（4 阶零相位 Butterworth）。", "High-passed at {corner} Hz (zero-phase Butterworth of order 4)." }
    low_passed(corner) { "低通滤波 {corner} Hz（4 阶零相位 Butterworth）。", "Low-passed at {corner} Hz (zero-phase Butterworth of order 4)." }
    resampled(from, to) { "步长由 {from} s 线性插值为 {to} s。", "Interpolated linearly from a step of {from} s to {to} s." }
    band_limited(frequency) { "为防止混叠，已先滤去 {frequency} Hz 以上的成分。", "Frequencies above {frequency} Hz were removed first, against aliasing." }
    mean_removed(mean) { "去除均值 {mean} m/s²。", "Removed the mean of {mean} m/s²." }
    drift_removed() { "按位移的最小二乘拟合，去除三次多项式加速度基线。", "Removed the cubic acceleration baseline that best fits the displacement." }
    brought_to_rest() { "终点速度和位移归零。", "Brought the end velocity and displacement to zero." }
    scaled(factor) { "乘以 {factor}。", "Multiplied by {factor}." }

    scale_and_peak() { "缩放系数和目标峰值只能填一个。", "Give either a scale factor or a peak, not both." }
    silent() { "记录全为 0，无法调幅。请换一条记录。", "The record is all zeros, so it cannot be scaled. Use another." }
    too_short(count) { "地震波只有 {count} 个点，至少需要 2 个。", "The motion has {count} samples; it needs at least 2." }
    bad_sample(index, value) {
        "第 {index} 个点为 {value}，不是有效的加速度。请修正或删去该点。",
        "Sample {index} is {value}, which is not an acceleration. Correct or remove it."
    }
}
