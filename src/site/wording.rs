crate::text::phrases! {
    overburden() { "覆盖层厚度", "Overburden" }
    depth() { "计算深度", "Depth of the average" }
    time() { "剪切波传播时间", "Travel time of shear waves" }
    velocity() { "等效剪切波速", "Equivalent shear wave velocity" }
    rock_velocity() { "出露岩石的剪切波速", "Shear wave velocity of the bare rock" }
    layers() { "土层数", "layers" }
    velocity_of(layer) { "第 {layer} 层的剪切波速（m/s）", "The velocity (m/s) of layer {layer}" }
    thickness_of(layer) { "第 {layer} 层的厚度（m）", "The thickness (m) of layer {layer}" }

    no_layers() { "至少需要一个土层。请粘贴钻孔资料。", "At least one layer is needed. Paste a borehole log." }
    no_thickness(layer) { "第 {layer} 层没有厚度。只有最后一层可以不填。", "Layer {layer} has no thickness. Only the last may go without." }
    ends_in_inclusion() { "最后一层标为孤石或夹层。请补上其下的土层；若它是基岩，请去掉标记。", "The last layer is marked as a boulder or an interlayer. Add what lies below it, or remove the mark if it is bedrock." }
    too_shallow(depth) { "钻孔至 {depth} m 仍未到覆盖层底面，无法确定场地类别。请补充更深的土层。", "At {depth} m the log has not reached the base of the overburden, and does not settle the class. Add the deeper layers." }
    no_base(depth) { "钻孔至 {depth} m 仍未到覆盖层底面，所示厚度为下限；再厚也不改变类别。", "At {depth} m the log has not reached the base, so the overburden shown is a lower bound. A deeper one would not change the class." }
    hard_over_soft(layer) { "第 {layer} 层波速大于 500 m/s，其下却有较软土层，已按普通土层计。若为孤石、透镜体或火山岩硬夹层，请标明。", "Layer {layer} is above 500 m/s but lies on softer soil, and counts as soil. If it is a boulder, a lens or a volcanic interlayer, mark it so." }
    no_cell() { "等效剪切波速大于 500 m/s 而覆盖层不为 0，表 3.1.3 没有这种情形；已按 250～500 m/s 一行判定。", "Table 3.1.3 has no cell for an overburden above 500 m/s. The row from 250 to 500 m/s was used." }
    two_cells() { "覆盖层恰为 15 m，表 3.1.3 的 II、III 类都含此值；已取 II 类，宜对 Tg 插值。", "An overburden of exactly 15 m is in both classes II and III of table 3.1.3. Class II was taken; consider the interpolated Tg." }

    by_rock(layer, depth) { "覆盖层算至第 {layer} 层顶面（{depth} m）：该层波速大于 500 m/s，其下均不小于 500 m/s。", "The overburden ends on layer {layer}, at {depth} m: it is above 500 m/s, and nothing below it is slower than that." }
    by_jump(layer, depth) { "覆盖层算至第 {layer} 层顶面（{depth} m）：该层波速大于其上各层的 2.5 倍，且其下均不小于 400 m/s。条文对此为“允许”。", "The overburden ends on layer {layer}, at {depth} m: it is over 2.5 times as fast as all above it, and nothing from there down is under 400 m/s. The clause allows this, and does not require it." }
    boulder() { "孤石、透镜体视同周围土层；上下不同时取较低的波速。", "A boulder or lens counts as the soil around it: the slower, where above and below differ." }
    volcanic() { "火山岩硬夹层已从覆盖层中扣除；本软件的理解：计算深度也按扣除后的土层量取。", "Volcanic interlayers are deducted from the overburden. By our interpretation, the depth of the average is measured without them too." }
    near_boundary() { "场地在类别分界线的 ±15% 以内，允许对 Tg 插值。本软件的理解：分界线上取两类的平均，至 ±15% 处线性过渡；罕遇地震再加 0.05 s。", "The site is within 15 % of a class boundary, so Tg may be interpolated. Our interpretation: the mean of both classes on the boundary, linear out to 15 % on either side, and 0.05 s more for a rare earthquake." }
    source() { "条文依据为 GB 55002 征求意见稿，该稿从未实施；请与现行规范的场地分类核对。", "The text followed is the draft of GB 55002, which was never in force. Compare it with the classification in force." }
}
