crate::text::phrases! {
    packed_file() {
        "这是工作簿或压缩包，不是文本。请另存为 CSV，或在 Excel 中复制后粘贴。",
        "This is a workbook or an archive, not text. Save it as CSV, or copy the cells and paste them."
    }
    not_text() { "这不是文本文件。请导出为文本或 CSV 后再试。", "This is not a text file. Export it as text or CSV." }
    not_a_number(typed) { "“{typed}”不是数字，请改为 0.05 这样的写法。", "“{typed}” is not a number; write it like 0.05." }

    cells() { "单元格数", "cells" }
    no_rows() { "没有找到数据行。请在 Excel 中选中表格，复制后粘贴。", "No rows of numbers were found. Copy the cells in Excel and paste them." }
    at_cell(line, column, name, problem) { "第 {line} 行第 {column} 列{name}：{problem}", "Line {line}, column {column}{name}: {problem}" }
    empty_cell() { "单元格为空，请填入数字。", "the cell is empty; enter a number." }
    cell_not_positive(value) { "数值为 {value}，应大于 0。", "the value is {value}; it must be above 0." }
    not_a_flag(typed) { "无法理解“{typed}”，请填“是”或留空。", "“{typed}” is unclear; write “yes” or leave it empty." }
    more_cells_than_headings() {
        "该行的单元格比表头多。请去掉千位分隔符，或补全表头。",
        "the row has more cells than the header. Remove thousands separators, or complete the header."
    }

    mass_taken_as_tonnes() { "质量一列未注明单位，按 t 读取。", "The mass column names no unit, and was read as tonnes." }
    converted(heading, size) { "“{heading}”一列已乘以 {size} 换算单位。", "The column “{heading}” was multiplied by {size} to convert its unit." }
    has_basements() {
        "表中似有地下室楼层。最下一行按结构底层计算；如不应计入，请删去这些行。",
        "The table seems to hold basements. Its lowest row is taken as the base; delete those rows if they should not count."
    }
    floors_jumbled(label) {
        "层号“{label}”重复或顺序混乱。请按楼层排序；多塔结构请分塔验算。",
        "floor “{label}” is repeated or out of order. Sort by floor, and check each tower by itself."
    }
    floors_skip(from, to) { "层号从 {from} 跳到 {to}，请检查是否漏了楼层。", "The floors jump from {from} to {to}. Check that none is missing." }
    shear_headings(weights, shears) {
        "表头中有 {weights} 列重量、{shears} 列剪力。需要一列“重量”（各层自身，kN）或“质量”（t），以及至少一列“剪力”（kN）。",
        "The header has {weights} weight and {shears} shear columns. It needs one “Weight” (each storey's own, kN) or “Mass” (t), and at least one “Shear” (kN)."
    }
    shear_columns_unclear(width) {
        "无法判断这 {width} 列的含义。请按“层号、重量、剪力、薄弱层”排列（首尾两列可省），或加上表头。",
        "It is unclear what these {width} columns hold. Order them floor, weight, shear, weak (the first and last are optional), or add a header."
    }
    no_such_shear_column(count) { "表中只有 {count} 列剪力，请从中选择。", "The table has only {count} shear columns; choose one of them." }
    several_shears(name) {
        "表中有多列剪力，这里验算的是“{name}”。请核对 T1 是否属于同一方向。",
        "The table has several shear columns; this checks “{name}”. Make sure that T1 is for the same direction."
    }

    storey_columns(width) {
        "无法从这 {width} 列中确定重量、层高和刚度。请按“层号（可省）、重量、层高、刚度、承载力（可省）”排列，或加上含这些名称的表头。",
        "The weight, height and stiffness are unclear among these {width} columns. Order them floor (optional), weight, height, stiffness, strength (optional), or add a header with those names."
    }
    column_twice(first, second) { "“{first}”和“{second}”是同一个量。请删去一列，或注明 X、Y 方向。", "“{first}” and “{second}” are the same quantity. Remove one, or mark them X and Y." }
    column_unused(name) { "未识别“{name}”一列，未予采用。", "The column “{name}” was not recognised, and is not used." }
    order_from_stiffness() { "表中没有层号，按刚度较大的一端为底层（相等时按底层在前）。请核对顺序。", "The table has no floor numbers, so its stiffer end was taken as the bottom (or its first row, if they are equal). Check the order." }
    height_in_metres(height) { "层高 {height} m 不合理。请以 m 为单位，或在表头注明 mm。", "a storey height of {height} m cannot be right. Use metres, or write mm in the header." }
    heights_cumulative() { "层高一列像是标高。请输入各层自身的层高。", "the heights look like elevations. Give each storey's own height." }
    weights_combined(factor) { "重量 = 恒载 + {factor} × 活载 + 0.5 × 雪荷载；屋面及出屋面各层的活载不计入（GB 50011 表 5.1.3）。", "Weight = dead + {factor} × live + 0.5 × snow, without the live load of the roof and any appendage (GB 50011, table 5.1.3)." }
    mode_columns(width) {
        "无法判断这 {width} 列的含义。请按“振型号（可省）、周期、X 向质量参与系数、Y 向质量参与系数”排列，或加上表头。",
        "It is unclear what these {width} columns hold. Order them mode (optional), period, mass ratio in X, mass ratio in Y, or add a header."
    }
    masses_in_percent() { "质量参与系数按百分数读取。", "The mass ratios were read as percentages." }
    spectrum_columns(width) {
        "表中有 {width} 列，无法确定周期和谱值。请只保留两列：周期（s）和谱值。",
        "The period and value are unclear among {width} columns. Keep two: the period (s) and the spectral value."
    }
    spectrum_unit_needed() { "表中未注明谱值的单位。请选择 α（g）、gal 或 m/s²。", "The table names no unit. Choose α (g), gal or m/s²." }
    unit_conflict(named, given) {
        "表头“{named}”注明的单位与所选的 {given} 不符。请改正其中之一。",
        "The heading “{named}” names another unit than the chosen {given}. Correct one of them."
    }

    point_among_commas(cell) { "表中有数用逗号作小数点，“{cell}”的点就可能是千位分隔符。请去掉千位分隔符，并统一小数点。", "other cells have a decimal comma, so the point in “{cell}” may mark thousands. Leave out thousands separators, and use one decimal mark." }
    log_rows() { "钻孔资料的行数", "rows of a log" }
    log_columns(line) { "第 {line} 行无法读取。每层需要厚度和剪切波速两个数；列更多时，请加表头，并且只留一列“层厚”（或“层底深度”）和一列“波速”。", "Line {line} cannot be read. Each layer needs two numbers, its thickness and its velocity. With more columns, add a header with one “thickness” (or “depth”) and one “velocity”." }
    depths_rise() { "层底深度应逐层增大，请自地面向下排列。", "The depths must grow from layer to layer; list them from the surface down." }
}
