package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"os"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/term"

	"github.com/stowline/stowline/tools/internal/lan"
	"github.com/stowline/stowline/tools/internal/server"
)

// serveNetwork serves other computers too, so the robot and the roads are always behind the pairing code.
func (f serveFlags) serveNetwork(ctx context.Context, listener net.Listener, options server.Options, out io.Writer) error {
	bound := listener.Addr().(*net.TCPAddr)
	hosts, err := f.hosts(bound.IP)
	if err != nil {
		return err
	}
	state := lan.State(f.state)
	if state == "" {
		if state, err = lan.DefaultState(); err != nil {
			return fmt.Errorf("%w; name a folder with --state", err)
		}
	}
	if options.Robot != nil || options.Roads != nil {
		if options.PairingCode, err = state.PairingCode(); err != nil {
			return err
		}
		if options.Origins, err = state.Origins(); err != nil {
			return err
		}
	}
	options.Names = slices.Concat(hosts, lan.OwnNames(), []string{"localhost"})
	app, err := server.New(options)
	if err != nil {
		return err
	}
	w := welcome{out: out, hosts: hosts, port: bound.Port, pairingCode: options.PairingCode}
	if options.Robot == nil && options.Roads != nil {
		// A pairing link would send the tablet looking for a robot.
		w.pairingCode = ""
		fmt.Fprintf(out, "The app's Roads panel asks for this pairing code: %s\n", options.PairingCode)
	}
	if !f.lan {
		w.printPlain()
		return server.Serve(ctx, listener, app)
	}

	authority, err := state.Authority()
	if err != nil {
		return err
	}
	movedFrom, err := state.MovedFrom(w.origin("https"))
	if err != nil {
		return err
	}
	if err := w.printSecure(authority.Fingerprint(), movedFrom); err != nil {
		return err
	}
	setup := server.Guard(options.Names, authority.SetupPage(w.origin("https")))
	return server.Serve(ctx, lan.Listen(listener, authority.TLS(options.Names)), http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.TLS == nil {
			setup.ServeHTTP(w, r)
			return
		}
		app.ServeHTTP(w, r)
	}))
}

// hosts lists the ways to reach this server, the one to print first.
func (f serveFlags) hosts(bound net.IP) ([]string, error) {
	own := []string{bound.String()}
	if bound.IsUnspecified() {
		own = lan.OwnAddresses()
	}
	hosts := slices.Concat(f.names, own)
	if len(hosts) == 0 {
		if f.lan {
			return nil, errors.New("this computer has no address on a local network: connect it, or give the address with --name")
		}
		hosts = []string{"localhost"}
	}
	for _, host := range hosts {
		if f.lan && !lan.IsLocal(host) {
			return nil, fmt.Errorf("--lan: %q is neither a private address nor a name that ends in .local, .lan, .internal or .home.arpa", host)
		}
	}
	return hosts, nil
}

// welcome tells the person at the terminal how to bring a tablet in.
type welcome struct {
	out         io.Writer
	hosts       []string
	port        int
	pairingCode string
}

func (w welcome) origin(scheme string) string {
	return scheme + "://" + net.JoinHostPort(w.hosts[0], strconv.Itoa(w.port))
}

// pairingLink keeps the code in the fragment, which a browser sends to no one.
func (w welcome) pairingLink(scheme string) string {
	if w.pairingCode == "" {
		return w.origin(scheme) + "/"
	}
	return w.origin(scheme) + "/#token=" + url.QueryEscape(w.pairingCode)
}

func (w welcome) printPlain() {
	fmt.Fprintf(w.out, "Stowline is at %s\n", w.pairingLink("http"))
	fmt.Fprintln(w.out, "This is plain HTTP: others on the network can read it, and tablets cannot start offline or use the camera.")
	fmt.Fprintln(w.out, "--lan gives HTTPS. Ctrl-C stops the server.")
}

func (w welcome) printSecure(fingerprint, movedFrom string) error {
	file, ok := w.out.(*os.File)
	colour := ok && term.IsTerminal(int(file.Fd()))
	setupCode, setupErr := lan.QRCode(w.origin("http")+"/", colour)
	pairingCode, pairingErr := lan.QRCode(w.pairingLink("https"), colour)
	if err := errors.Join(setupErr, pairingErr); err != nil {
		return err
	}
	var text strings.Builder
	fmt.Fprintf(&text, "Stowline is at %s/\n\n", w.origin("https"))
	fmt.Fprintf(&text, "1. On a new tablet, open %s/ and trust the certificate.\n%s", w.origin("http"), setupCode)
	fmt.Fprintf(&text, "   SHA-256 fingerprint: %s\n\n", fingerprint)
	fmt.Fprintf(&text, "2. Then open %s\n%s", w.pairingLink("https"), pairingCode)
	fmt.Fprintln(&text, "   On an iPad, add it to the home screen before any work, and pair there: that app has storage of its own.")
	if w.pairingCode != "" {
		fmt.Fprintf(&text, "   Pairing code: %s\n", w.pairingCode)
	}
	if len(w.hosts) > 1 {
		fmt.Fprintf(&text, "\nIf tablets are on another network, give --name one of: %s\n", strings.Join(w.hosts[1:], ", "))
	}
	if movedFrom != "" {
		fmt.Fprintf(&text, "\nThe address was %s last time. Tablets keep their jobs by address, so give this computer a fixed one.\n", movedFrom)
		if w.pairingCode != "" {
			fmt.Fprintf(&text, "To go on with a job, tap the robot in the tablet's top bar, then Change address, and type %s\n", strings.TrimPrefix(w.origin("https"), "https://"))
		}
	}
	_, err := fmt.Fprintf(w.out, "%s\nCtrl-C stops the server.\n", text.String())
	return err
}
