//! Appendix A: intensity and design group at the centres of Zhejiang's towns.

use crate::codes::Group::{self, First, Second};
use crate::codes::Intensity::{self, G005, G010};
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Town {
    pub city: &'static str,
    pub name: &'static str,
    pub acceleration: Intensity,
    pub group: Group,
}

/// The print has 溪兰市 for 兰溪市.
const TABLE_A: &[(&str, Intensity, Group, &str)] = &[
    ("杭州市", G010, First, "上城区 拱墅区 西湖区 临平区"),
    ("杭州市", G005, First, "滨江区 萧山区 富阳区 钱塘区 桐庐县 建德市 余杭区 临安区 淳安县"),
    ("宁波市", G010, First, "海曙区 江北区 北仑区 镇海区 鄞州区"),
    ("宁波市", G005, First, "奉化区 象山县 宁海县 余姚市 慈溪市"),
    ("温州市", G005, Second, "洞头区 平阳县 苍南县 瑞安市"),
    ("温州市", G005, First, "鹿城区 龙湾区 瓯海区 永嘉县 文成县 泰顺县 乐清市"),
    ("嘉兴市", G010, First, "南湖区 秀洲区 嘉善县 海宁市 平湖市 桐乡市"),
    ("嘉兴市", G005, First, "海盐县"),
    ("湖州市", G005, First, "吴兴区 南浔区 德清县 长兴县 安吉县"),
    ("绍兴市", G005, First, "越城区 柯桥区 上虞区 新昌县 诸暨市 嵊州市"),
    ("金华市", G005, First, "婺城区 金东区 武义县 浦江县 磐安县 兰溪市 义乌市 东阳市 永康市"),
    ("衢州市", G005, First, "柯城区 衢江区 常山县 开化县 龙游县 江山市"),
    ("舟山市", G010, First, "定海区 普陀区 岱山县 嵊泗县"),
    ("台州市", G005, Second, "玉环市"),
    ("台州市", G005, First, "椒江区 黄岩区 路桥区 三门县 天台县 仙居县 温岭市 临海市"),
    ("丽水市", G005, Second, "庆元县"),
    ("丽水市", G005, First, "莲都区 青田县 缙云县 遂昌县 松阳县 云和县 景宁畲族自治县 龙泉市"),
];

pub fn towns() -> impl Iterator<Item = Town> {
    TABLE_A.iter().flat_map(|&(city, acceleration, group, names)| {
        names.split(' ').map(move |name| Town { city, name, acceleration, group })
    })
}
