//! Where phones and the facilitator can reach this server. It asks the system, and sends nothing.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::path::Path;

use serde::Serialize;

pub(crate) struct Reach {
    pub(crate) listening: SocketAddr,
    /// It ends in a slash.
    pub(crate) public_url: Option<String>,
}

#[derive(Serialize)]
pub(crate) struct Address {
    pub(crate) url: String,
    interface: String,
    pub(crate) kind: Kind,
}

/// From the likeliest to work for a phone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Kind {
    Public,
    Wifi,
    Wired,
    Other,
    Virtual,
    Loopback,
}

impl Reach {
    /// The site's address for the person who started the server. Browsers trust `localhost` as they do TLS.
    pub(crate) fn own_url(&self) -> String {
        let ip = self.listening.ip();
        match &self.public_url {
            Some(url) => url.clone(),
            None if ip.is_unspecified() || ip == Ipv4Addr::LOCALHOST || ip == Ipv6Addr::LOCALHOST => {
                format!("http://localhost:{}/", self.listening.port())
            }
            None => format!("http://{}/", self.listening),
        }
    }

    /// Looked up afresh, since a laptop may join the hall's network after the start.
    pub(crate) fn addresses(&self) -> Vec<Address> {
        let interfaces = if_addrs::get_if_addrs().unwrap_or_default();
        let running = interfaces.iter().filter(|interface| interface.is_oper_up());
        self.among(&running.map(|interface| (interface.name.as_str(), interface.ip())).collect::<Vec<_>>())
    }

    fn among(&self, interfaces: &[(&str, IpAddr)]) -> Vec<Address> {
        if let Some(url) = &self.public_url {
            return vec![Address { url: url.clone(), interface: String::new(), kind: Kind::Public }];
        }
        let own = self.listening.ip();
        let mut found = interfaces.to_vec();
        found.retain(|&(_, ip)| own.is_unspecified() && suits_phones(ip) && (ip.is_ipv4() || own.is_ipv6()));
        if found.is_empty() {
            let only = if own.is_unspecified() { Ipv4Addr::LOCALHOST.into() } else { own };
            found.push(interfaces.iter().copied().find(|&(_, ip)| ip == only).unwrap_or(("", only)));
        }
        found.sort_by_key(|&(name, ip)| (kind(name, ip), ip.is_ipv6()));
        let describe = |(name, ip): (&str, IpAddr)| Address {
            url: format!("http://{}/", SocketAddr::new(ip, self.listening.port())),
            interface: name.to_owned(),
            kind: kind(name, ip),
        };
        found.into_iter().map(describe).collect()
    }
}

/// Browsers cannot open a link-local IPv6 address.
fn suits_phones(ip: IpAddr) -> bool {
    !ip.is_loopback() && !matches!(ip, IpAddr::V6(ip) if ip.is_unicast_link_local())
}

/// A guess from the names that Linux, macOS and Windows give.
fn kind(name: &str, ip: IpAddr) -> Kind {
    const VIRTUAL: [&str; 22] = [
        "br",
        "cni",
        "docker",
        "flannel",
        "ipsec",
        "lxc",
        "lxd",
        "nordlynx",
        "podman",
        "ppp",
        "proton",
        "tailscale",
        "tap",
        "tun",
        "utun",
        "vbox",
        "veth",
        "virbr",
        "virtualbox",
        "vm",
        "wg",
        "zt",
    ];
    let lower = name.to_lowercase();
    let starts_with = |prefixes: &[&str]| prefixes.iter().any(|prefix| lower.starts_with(prefix));
    if ip.is_loopback() {
        Kind::Loopback
    } else if starts_with(&VIRTUAL) {
        Kind::Virtual
    } else if starts_with(&["wl", "wi-fi"])
        || Path::new("/sys/class/net").join(name).join("wireless").exists()
    {
        Kind::Wifi
    } else if starts_with(&["eth", "eno", "enp", "ens", "enx"]) {
        Kind::Wired
    } else {
        // This includes a Mac's `en0`, which may be either.
        Kind::Other
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const LAPTOP: [(&str, &str); 9] = [
        ("lo", "127.0.0.1"),
        ("lo", "::1"),
        ("docker0", "172.17.0.1"),
        ("usb0", "192.168.42.7"),
        ("enp3s0", "10.0.0.9"),
        ("wlan0", "fe80::1"),
        ("wlan0", "fd00::5"),
        ("wlan0", "192.168.1.5"),
        ("tun0", "10.8.0.2"),
    ];

    fn reach(listening: &str) -> Reach {
        Reach { listening: listening.parse().unwrap(), public_url: None }
    }

    fn listed(listening: &str, interfaces: &[(&str, &str)]) -> Vec<String> {
        let interfaces: Vec<_> = interfaces.iter().map(|&(name, ip)| (name, ip.parse().unwrap())).collect();
        let addresses = reach(listening).among(&interfaces);
        addresses.iter().map(|found| format!("{} {} {:?}", found.url, found.interface, found.kind)).collect()
    }

    #[test]
    fn the_likeliest_comes_first() {
        let expected = [
            "http://192.168.1.5:80/ wlan0 Wifi",
            "http://10.0.0.9:80/ enp3s0 Wired",
            "http://192.168.42.7:80/ usb0 Other",
            "http://172.17.0.1:80/ docker0 Virtual",
            "http://10.8.0.2:80/ tun0 Virtual",
        ];
        assert_eq!(listed("0.0.0.0:80", &LAPTOP), expected);
    }

    #[test]
    fn ipv6_follows_ipv4_and_is_never_link_local() {
        let expected = ["http://192.168.1.5:80/ wlan0 Wifi", "http://[fd00::5]:80/ wlan0 Wifi"];
        assert_eq!(listed("[::]:80", &LAPTOP[5..8]), expected);
    }

    #[test]
    fn only_what_is_listened_on_is_listed() {
        assert_eq!(listed("10.0.0.9:80", &LAPTOP), ["http://10.0.0.9:80/ enp3s0 Wired"]);
        assert_eq!(listed("127.0.0.1:80", &LAPTOP), ["http://127.0.0.1:80/ lo Loopback"]);
    }

    #[test]
    fn without_a_network_there_is_loopback() {
        assert_eq!(listed("0.0.0.0:80", &LAPTOP[..2]), ["http://127.0.0.1:80/ lo Loopback"]);
    }

    #[test]
    fn the_facilitator_gets_localhost_only_where_that_answers() {
        assert_eq!(reach("0.0.0.0:80").own_url(), "http://localhost:80/");
        assert_eq!(reach("10.0.0.9:80").own_url(), "http://10.0.0.9:80/");
    }
}
