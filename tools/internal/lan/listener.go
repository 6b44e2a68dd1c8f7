package lan

import (
	"bytes"
	"crypto/tls"
	"errors"
	"io"
	"net"
	"time"
)

// Listen accepts both TLS and plain connections on one port, so a site opens one port in its firewall,
// and an address typed without "https" still finds the set-up page.
func Listen(inner net.Listener, config *tls.Config) net.Listener {
	l := &listener{Listener: inner, config: config, sorted: make(chan net.Conn), closed: make(chan struct{})}
	go l.acceptAll()
	return l
}

type listener struct {
	net.Listener
	config *tls.Config
	sorted chan net.Conn
	closed chan struct{}
}

func (l *listener) Accept() (net.Conn, error) {
	select {
	case conn := <-l.sorted:
		return conn, nil
	case <-l.closed:
		return nil, net.ErrClosed
	}
}

func (l *listener) acceptAll() {
	defer close(l.closed)
	for {
		switch conn, err := l.Listener.Accept(); {
		case errors.Is(err, net.ErrClosed):
			return
		case err != nil:
			time.Sleep(100 * time.Millisecond) // out of file descriptors, most likely, which passes
		default:
			go l.sort(conn) // a silent client must not hold up the others
		}
	}
}

func (l *listener) sort(conn net.Conn) {
	const tlsHandshake = 0x16
	first := make([]byte, 1)
	_ = conn.SetReadDeadline(time.Now().Add(10 * time.Second))
	if _, err := io.ReadFull(conn, first); err != nil {
		_ = conn.Close()
		return
	}
	_ = conn.SetReadDeadline(time.Time{})
	conn = &rewound{conn, io.MultiReader(bytes.NewReader(first), conn)}
	if first[0] == tlsHandshake {
		conn = tls.Server(conn, l.config)
	}
	select {
	case l.sorted <- conn:
	case <-l.closed:
		_ = conn.Close()
	}
}

// rewound is a connection that gives its first byte again.
type rewound struct {
	net.Conn
	whole io.Reader
}

func (r *rewound) Read(p []byte) (int, error) {
	return r.whole.Read(p)
}
