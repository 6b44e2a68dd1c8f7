package lan

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/sha256"
	"crypto/tls"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/pem"
	"fmt"
	"net"
	"slices"
	"strings"
	"sync"
	"time"
)

const (
	day = 24 * time.Hour
	// clockSlack keeps a certificate valid on a tablet whose clock is wrong, as clocks without internet often are.
	clockSlack    = 90 * day
	serverLife    = 300 * day // with the slack, under the 398 days that browsers accept
	authorityLife = 20 * 365 * day
)

// Authority is a site's own certificate authority. A tablet trusts it once.
type Authority struct {
	root tls.Certificate
}

// Authority returns the one kept in this folder, which it makes the first time.
func (s State) Authority() (*Authority, error) {
	const name = "authority.pem"
	data, err := s.keep(name, newAuthority)
	if err != nil {
		return nil, err
	}
	root, err := tls.X509KeyPair(data, data)
	if err == nil && time.Now().After(root.Leaf.NotAfter) {
		err = fmt.Errorf("by this computer's clock it expired on %s", root.Leaf.NotAfter.Format(time.DateOnly))
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w; restore it, or delete it and set each tablet up again", s.path(name), err)
	}
	return &Authority{root}, nil
}

func newAuthority() ([]byte, error) {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	if err != nil {
		return nil, err
	}
	template := &x509.Certificate{
		// The suffix tells two docks apart in a tablet's list of certificates.
		Subject:                     pkix.Name{Organization: []string{"Stowline"}, CommonName: "Stowline " + rand.Text()[:4]},
		NotBefore:                   time.Now().Add(-clockSlack),
		NotAfter:                    time.Now().Add(authorityLife),
		IsCA:                        true,
		BasicConstraintsValid:       true,
		MaxPathLenZero:              true,
		KeyUsage:                    x509.KeyUsageCertSign,
		ExtKeyUsage:                 []x509.ExtKeyUsage{x509.ExtKeyUsageServerAuth},
		PermittedDNSDomains:         localDomains,
		PermittedDNSDomainsCritical: true,
	}
	for _, r := range localRanges {
		_, network, _ := net.ParseCIDR(r)
		template.PermittedIPRanges = append(template.PermittedIPRanges, network)
	}
	certificate, err := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key)
	if err != nil {
		return nil, err
	}
	secret, err := x509.MarshalPKCS8PrivateKey(key)
	return slices.Concat(
		pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: certificate}),
		pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: secret}),
	), err
}

// Fingerprint is the SHA-256 of the authority's certificate, as a tablet shows it.
func (a *Authority) Fingerprint() string {
	return fmt.Sprintf("% X", sha256.Sum256(a.root.Leaf.Raw))
}

// TLS serves these hosts, and any local address that this computer gets later. It renews its certificate as it runs.
func (a *Authority) TLS(hosts []string) *tls.Config {
	var (
		mu      sync.Mutex
		current *tls.Certificate
	)
	hosts = slices.DeleteFunc(slices.Clone(hosts), func(host string) bool { return !IsLocal(host) })
	return &tls.Config{
		MinVersion: tls.VersionTLS12,
		NextProtos: []string{"h2", "http/1.1"},
		GetCertificate: func(hello *tls.ClientHelloInfo) (_ *tls.Certificate, err error) {
			mu.Lock()
			defer mu.Unlock()
			address, _, _ := net.SplitHostPort(hello.Conn.LocalAddr().String())
			if IsLocal(address) && !slices.Contains(hosts, address) {
				hosts, current = append(hosts, address), nil
			}
			if now := time.Now(); current == nil || !isFresh(current.Leaf, now) {
				current, err = a.issue(hosts, now)
			}
			return current, err
		},
	}
}

func isFresh(certificate *x509.Certificate, now time.Time) bool {
	return now.After(certificate.NotBefore) && now.Add(clockSlack).Before(certificate.NotAfter)
}

// issue makes a server certificate whose key never leaves memory.
func (a *Authority) issue(hosts []string, now time.Time) (*tls.Certificate, error) {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	if err != nil {
		return nil, err
	}
	template := &x509.Certificate{
		Subject:     pkix.Name{Organization: []string{"Stowline"}, OrganizationalUnit: []string{"Server"}},
		NotBefore:   now.Add(-clockSlack),
		NotAfter:    now.Add(serverLife),
		KeyUsage:    x509.KeyUsageDigitalSignature,
		ExtKeyUsage: []x509.ExtKeyUsage{x509.ExtKeyUsageServerAuth},
	}
	for _, host := range hosts {
		if address := net.ParseIP(host); address != nil {
			template.IPAddresses = append(template.IPAddresses, address)
		} else {
			template.DNSNames = append(template.DNSNames, strings.ToLower(host))
		}
	}
	raw, err := x509.CreateCertificate(rand.Reader, template, a.root.Leaf, key.Public(), a.root.PrivateKey)
	if err != nil {
		return nil, err
	}
	leaf, err := x509.ParseCertificate(raw)
	if err != nil {
		return nil, err
	}
	return &tls.Certificate{Certificate: [][]byte{raw}, PrivateKey: key, Leaf: leaf}, nil
}
