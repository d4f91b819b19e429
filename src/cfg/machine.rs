//! The machine that conditions are judged against: this one, or one that a plan plays.

use super::windows_registry::Registry;
use crate::model::named_enum;

named_enum! {
    OsName {
        Linux = "Linux",
        MacOs = "macOS",
        Win7 = "Win7",
        Win8 = "Win8",
        Win81 = "Win8.1",
        Win10 = "Win10",
        Server2008 = "WinServer2008",
        Server2008R2 = "WinServer2008R2",
        Server2012 = "WinServer2012",
        Server2012R2 = "WinServer2012R2",
        Server2016 = "WinServer2016",
        Server2019 = "WinServer2019",
    }
}

named_enum! {
    Platform {
        X86 = "x86",
        X64 = "x64",
        Arm64 = "arm64",
    }
}

impl OsName {
    /// Only Windows has one.
    pub fn version(self) -> Option<Vec<u64>> {
        Some(match self {
            Self::Linux | Self::MacOs => return None,
            Self::Server2008 => vec![6, 0],
            Self::Win7 | Self::Server2008R2 => vec![6, 1],
            Self::Win8 | Self::Server2012 => vec![6, 2],
            Self::Win81 | Self::Server2012R2 => vec![6, 3],
            Self::Win10 | Self::Server2016 | Self::Server2019 => vec![10, 0],
        })
    }
}

pub struct Machine {
    pub name: Option<OsName>,
    /// Of Windows.
    pub version: Option<Vec<u64>>,
    pub service_pack: Option<u32>,
    pub platform: Option<Platform>,
    pub registry: Registry,
}

impl Machine {
    pub fn this(registry: Registry) -> Self {
        let platform = [("x86", Platform::X86), ("x86_64", Platform::X64), ("aarch64", Platform::Arm64)]
            .into_iter()
            .find(|known| known.0 == std::env::consts::ARCH);
        let name = [("linux", OsName::Linux), ("macos", OsName::MacOs)]
            .into_iter()
            .find(|known| known.0 == std::env::consts::OS);
        let machine = Self {
            name: name.map(|known| known.1),
            version: None,
            service_pack: None,
            platform: platform.map(|known| known.1),
            registry,
        };
        if cfg!(windows) { machine.with_windows_facts() } else { machine }
    }

    fn with_windows_facts(self) -> Self {
        let value = |name| Registry::Native.value(r"SOFTWARE\Microsoft\Windows NT\CurrentVersion", name);
        let number = |name| value(name).and_then(|text| text.parse::<u64>().ok());
        let modern = number("CurrentMajorVersionNumber")
            .map(|major| vec![major, number("CurrentMinorVersionNumber").unwrap_or(0)]);
        let version = modern.or_else(|| super::version::parse(&value("CurrentVersion")?));
        let is_server = value("InstallationType").is_some_and(|kind| kind.contains("Server"));
        let name = match version.as_deref() {
            Some([10, 0]) if is_server && number("CurrentBuildNumber") >= Some(17_763) => Some(OsName::Server2019),
            _ => <OsName as crate::model::Named>::ALL.iter().copied().find(|name| {
                version.is_some() && name.version() == version && name.to_string().contains("Server") == is_server
            }),
        };
        let service_pack = value("CSDVersion").and_then(|text| text.rsplit(' ').next()?.parse().ok());
        Self { name, version, service_pack, ..self }
    }

    pub fn playing(
        mut self,
        name: Option<OsName>,
        version: Option<Vec<u64>>,
        service_pack: Option<u32>,
        platform: Option<Platform>,
    ) -> Self {
        if name.is_some() || version.is_some() {
            (self.name, self.version, self.service_pack) = (name, version.or_else(|| name?.version()), None);
        }
        Self { service_pack: service_pack.or(self.service_pack), platform: platform.or(self.platform), ..self }
    }
}
