package lan

import (
	"net"
	"net/netip"
	"os"
	"slices"
	"strings"
)

// The authority can vouch for these alone, so a tablet that trusts it takes no risk on the internet.
var (
	localDomains = []string{"localhost", "local", "lan", "internal", "home.arpa"}
	localRanges  = []string{
		"10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "169.254.0.0/16", "127.0.0.0/8",
		"fc00::/7", "fe80::/10", "::1/128",
	}
)

// IsLocal reports whether a host name or address belongs to a private network.
func IsLocal(host string) bool {
	if address, err := netip.ParseAddr(host); err == nil {
		return slices.ContainsFunc(localRanges, func(r string) bool { return netip.MustParsePrefix(r).Contains(address.Unmap()) })
	}
	host = strings.ToLower(host)
	for label := range strings.SplitSeq(host, ".") {
		if label == "" || strings.Trim(label, "abcdefghijklmnopqrstuvwxyz0123456789-") != "" {
			return false
		}
	}
	return slices.ContainsFunc(localDomains, func(domain string) bool { return strings.HasSuffix("."+host, "."+domain) })
}

// OwnNames returns the name that this computer has on a local network, if it has a usable one.
func OwnNames() []string {
	host, _ := os.Hostname()
	host, _, _ = strings.Cut(strings.ToLower(host), ".")
	if name := host + ".local"; IsLocal(name) {
		return []string{name}
	}
	return nil
}

// OwnAddresses returns this computer's private IPv4 addresses, the likeliest to reach a tablet first.
func OwnAddresses() []string {
	var wireless, wired, virtual []string
	interfaces, _ := net.Interfaces()
	for _, link := range interfaces {
		named := func(prefixes ...string) bool {
			return slices.ContainsFunc(prefixes, func(p string) bool { return strings.HasPrefix(strings.ToLower(link.Name), p) })
		}
		kind := &wired
		switch {
		case link.Flags&net.FlagRunning == 0:
			continue
		case named("wl", "wi-fi"):
			kind = &wireless
		case named("docker", "br-", "bridge", "veth", "virbr", "vmnet", "tun", "utun", "wg"):
			kind = &virtual
		}
		addresses, _ := link.Addrs()
		for _, a := range addresses {
			if network, ok := a.(*net.IPNet); ok && network.IP.To4() != nil && network.IP.IsPrivate() {
				*kind = append(*kind, network.IP.String())
			}
		}
	}
	return slices.Concat(wireless, wired, virtual)
}
