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
    two_cells() { "覆盖层恰为 15 m，表 3.1.3 的 II、III 类都含此值；已取 II 类，应对 Tg 插值。", "An overburden of exactly 15 m is in both classes II and III of table 3.1.3. Class II was taken; use the interpolated Tg." }

    by_rock(layer, depth) { "覆盖层算至第 {layer} 层顶面（{depth} m）：该层波速大于 500 m/s，其下均不小于 500 m/s。", "The overburden ends on layer {layer}, at {depth} m: it is above 500 m/s, and nothing below it is slower than that." }
    by_jump(layer, depth) { "覆盖层算至第 {layer} 层顶面（{depth} m）：该层波速大于其上各层的 2.5 倍，且其下均不小于 400 m/s。条文对此为“允许”。", "The overburden ends on layer {layer}, at {depth} m: it is over 2.5 times as fast as all above it, and nothing from there down is under 400 m/s. The clause allows this, and does not require it." }
    boulder() { "孤石、透镜体视同周围土层；上下不同时取较低的波速。", "A boulder or lens counts as the soil around it: the slower, where above and below differ." }
    volcanic() { "火山岩硬夹层已从覆盖层中扣除；本软件的理解：计算深度也按扣除后的土层量取。", "Volcanic interlayers are deducted from the overburden. By our interpretation, the depth of the average is measured without them too." }
    near_boundary() { "场地在类别分界线的 ±15% 以内；波速和覆盖层厚度可靠时，Tg 应按插值确定（GB 55002-2021 第 4.2.2 条）。条文未给出方法，本软件的理解：分界线上取两类的平均，至 ±15% 处线性过渡；罕遇地震再加 0.05 s。", "The site is within 15 % of a class boundary. If the log is reliable, Tg shall be interpolated (GB 55002-2021, 4.2.2). The clause gives no method; our interpretation is the mean of both classes on the boundary, linear out to 15 % on either side, and 0.05 s more for a rare earthquake." }
    overburden_rules() { "GB 55002-2021 第 3.1.3 条；算法见其征求意见稿", "GB 55002-2021, 3.1.3, as its draft computes it" }
    source() { "场地类别依据 GB 55002-2021 第 3.1.3 条。所据文本缺该条，表 3.1.3 的数值以及覆盖层厚度、等效剪切波速的算法取自其征求意见稿第 3.1.3 条。", "The class is that of GB 55002-2021, 3.1.3. Our copy lacks that clause, so the cells of table 3.1.3 and the rules for the overburden and the velocity are from the draft's 3.1.3." }

    rise_height() { "突出地形的高差 H（m）", "The height H of the rise (m)" }
    slope_length() { "坡面的水平长度 L（m）", "The horizontal length L of the slope (m)" }
    edge_distance() { "场址至台地边缘的距离 L1（m）", "The distance L1 from the site to the edge (m)" }
    increase(ground, height, slope) { "增大幅度：{ground}，H = {height} m，H/L = {slope}", "Increase: {ground}, H = {height} m, H/L = {slope}" }
    rock() { "岩质地层", "rock" }
    soil() { "非岩质地层", "soil" }
    decay(ratio) { "附加调整系数：L1/H = {ratio}", "Factor for the distance: L1/H = {ratio}" }
    unfavourable_ground() { "该系数用于条状突出的山嘴、孤立山丘、非岩石和强风化岩石的陡坡、河岸与边坡边缘等不利地段，不小于 1.1，只放大水平地震作用。L、L1 按距场址最近的点量取。", "The factor is for spurs, lone hills, steep slopes of soil or weathered rock, and the edges of banks and slopes. It is at least 1.1, and raises the horizontal action only. L and L1 are measured at the point nearest the site." }
}
