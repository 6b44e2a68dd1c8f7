package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net"
	"net/http"
	"os"

	"github.com/spf13/cobra"

	"github.com/stowline/stowline/site"
	"github.com/stowline/stowline/tools/internal/osrm"
	"github.com/stowline/stowline/tools/internal/server"
	"github.com/stowline/stowline/tools/internal/simulator"
)

const (
	loopbackAddr = "127.0.0.1:8470"
	lanAddr      = ":8443"
)

var errNoApp = errors.New(`this stowline was built without the tablet app, as "go install" builds it.
To get the app, unpack a release archive, or clone the repository and run "make install" (it needs Go and Node.js)`)

func init() { commands = append(commands, newServeCommand) }

type serveFlags struct {
	addr, robot, robotToken, roads, state string
	names                                 []string
	demo, lan                             bool
}

func newServeCommand() *cobra.Command {
	var f serveFlags
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Serve the tablet app, and pass its requests on to a robot",
		Example: `  stowline serve                                      the app, for this computer alone
  stowline serve --demo                               with a simulated robot
  stowline serve --lan --robot http://127.0.0.1:8471  on the robot's computer, for tablets`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			app, ok := site.App()
			if !ok {
				return errNoApp
			}
			return f.serve(cmd.Context(), app, cmd.OutOrStdout())
		},
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&f.addr, "addr", "", "listen on this `HOST:PORT` (default "+loopbackAddr+", or "+lanAddr+" with --lan)")
	flags.StringVar(&f.robot, "robot", "", "forward the robot link to the robot at this `URL`")
	flags.StringVar(&f.robotToken, "robot-token", "", "the robot's own bearer `TOKEN` (default $STOWLINE_ROBOT_TOKEN)")
	flags.StringVar(&f.roads, "roads", "", "pass the app's requests for roads on to the OSRM server at this `URL`")
	flags.BoolVar(&f.demo, "demo", false, "bring a simulated robot along")
	flags.BoolVar(&f.lan, "lan", false, "serve tablets on the local network over HTTPS, with pairing")
	flags.StringSliceVar(&f.names, "name", nil, "a `HOST` name or address by which tablets reach this computer; the first is printed")
	flags.StringVar(&f.state, "state", "", "keep the certificate authority and pairing code in this `DIR` (default: stowline in the user's configuration folder)")
	return cmd
}

func (f serveFlags) serve(ctx context.Context, app fs.FS, out io.Writer) error {
	robot, err := f.newRobot()
	if err != nil {
		return err
	}
	options := server.Options{App: app, Robot: robot, Names: f.names}
	if f.roads != "" {
		if options.Roads, err = osrm.At(f.roads); err != nil {
			return fmt.Errorf("--roads: %w", err)
		}
	}
	addr := cmp.Or(f.addr, loopbackAddr)
	if f.lan {
		addr = cmp.Or(f.addr, lanAddr)
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", addr)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --addr HOST:PORT", err)
	}
	defer listener.Close()

	if f.lan || !listener.Addr().(*net.TCPAddr).IP.IsLoopback() {
		return f.serveNetwork(ctx, listener, options, out)
	}
	handler, err := server.New(options)
	if err != nil {
		return err
	}
	fmt.Fprintf(out, "Stowline is at http://%s/\n", listener.Addr())
	if f.demo {
		fmt.Fprintln(out, "A simulated robot is waiting there with a job.")
	}
	fmt.Fprintln(out, "Ctrl-C stops the server.")
	return server.Serve(ctx, listener, handler)
}

// newRobot returns nil if no robot was asked for.
func (f serveFlags) newRobot() (http.Handler, error) {
	switch {
	case f.demo && f.robot != "":
		return nil, errors.New("--demo brings its own robot: leave out --demo or --robot")
	case f.robotToken != "" && f.robot == "":
		return nil, errors.New("--robot-token needs --robot URL")
	case f.demo:
		return simulator.New(simulator.Options{})
	case f.robot == "":
		return nil, nil
	}
	robot, err := server.Forward(f.robot, cmp.Or(f.robotToken, os.Getenv("STOWLINE_ROBOT_TOKEN")))
	if err != nil {
		return nil, fmt.Errorf("--robot: %w", err)
	}
	return robot, nil
}
