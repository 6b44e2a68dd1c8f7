package lan

import (
	"crypto/x509"
	"os"
	"runtime"
	"strings"
	"testing"
	"time"
)

func authorityIn(t *testing.T, s State) *Authority {
	t.Helper()
	a, err := s.Authority()
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func TestTheAuthorityVouchesForLocalNamesAlone(t *testing.T) {
	a := authorityIn(t, State(t.TempDir()))
	roots := x509.NewCertPool()
	roots.AddCert(a.root.Leaf)
	for host, local := range map[string]bool{"192.168.0.20": true, "robot.local": true, "localhost": true, "example.com": false, "203.0.113.7": false} {
		certificate, err := a.issue([]string{host}, time.Now())
		if err != nil {
			t.Fatal(err)
		}
		if _, err := certificate.Leaf.Verify(x509.VerifyOptions{Roots: roots, DNSName: host}); (err == nil) != local || IsLocal(host) != local {
			t.Errorf("%s: verifying gives %v, and IsLocal %v", host, err, IsLocal(host))
		}
	}
}

func TestSecretsOutliveARestartAndStayPrivate(t *testing.T) {
	s := State(t.TempDir())
	first, _ := s.PairingCode()
	again, err := s.PairingCode()
	if fingerprint := authorityIn(t, s).Fingerprint(); err != nil || first != again || fingerprint != authorityIn(t, s).Fingerprint() {
		t.Errorf("the code or the authority changed: %q, %q, %v", first, again, err)
	}
	if runtime.GOOS == "windows" {
		return
	}
	if info, err := os.Stat(s.path("authority.pem")); err != nil || info.Mode().Perm() != 0o600 {
		t.Fatalf("the key file: %v, %v", info, err)
	}
	if err := os.Chmod(s.path("authority.pem"), 0o644); err != nil {
		t.Fatal(err)
	}
	if _, err := s.Authority(); err == nil || !strings.Contains(err.Error(), "chmod 600") {
		t.Errorf("a key that others can read gives %v", err)
	}
}
