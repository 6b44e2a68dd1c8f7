package main

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/units"
	"github.com/stowline/stowline/tools/internal/simulator"
)

// robotFormingEffort, about half a second, gives the same units at each start.
const robotFormingEffort = 500

func init() { commands = append(commands, newRobotCommand) }

func newRobotCommand() *cobra.Command {
	var (
		options               simulator.Options
		addr, jobFile, faults string
	)
	cmd := &cobra.Command{
		Use:   "robot",
		Short: "Simulate a conveyor robot that speaks the robot link",
		Example: `  stowline robot                                     a list of 300 parcels and a scan
  stowline robot --job job.json --belt listed        measure a job's parcels one by one
  stowline robot --belt unlisted --noise 3 --places  no list, and the robot loads
  stowline robot --faults drop=0.05,restart=0.002    a bad day on the dock`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) (err error) {
			if options.Faults, err = simulator.ParseFaults(faults); err != nil {
				return err
			}
			if jobFile != "" {
				if options.Job, err = readRobotJob(jobFile); err != nil {
					return fmt.Errorf("%s: %w", jobFile, err)
				}
			}
			if options.Job != nil && options.Job.WantsUnits() {
				// What reaches a vehicle, on a belt or not, is the units.
				formed, err := units.Form(cmd.Context(), options.Job, units.Options{Seed: options.Seed, Effort: robotFormingEffort})
				if err != nil {
					return fmt.Errorf("%s: %w", jobFile, err)
				}
				options.Job = &formed.Job
				summary{cmd.ErrOrStderr()}.units(options.Job)
				summary{cmd.ErrOrStderr()}.loose(&formed.Job, formed.Loose)
			}
			if beltMayBreak(options) {
				cmd.PrintErrln("note: on a belt parcels go in as they come, so the job's pins may not hold and a consignment may be split")
			}
			return serveRobot(cmd.Context(), addr, options, cmd.OutOrStdout())
		},
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&addr, "addr", "127.0.0.1:8471", "listen on this `HOST:PORT`")
	flags.StringVar(&jobFile, "job", "", "hand over this job `FILE` (JSON or MessagePack) in place of the sample")
	flags.IntVar(&options.Parcels, "parcels", 300, "size of the sample job")
	flags.Uint64Var(&options.Seed, "seed", 0, "seed of the sample job, the belt and the faults")
	flags.StringVar(&options.Token, "token", "", "bearer token to demand; one is made up if --addr is not loopback")
	flags.StringSliceVar(&options.Origins, "allow-origin", nil, "let pages from this `ORIGIN` use a robot that has no token")
	flags.StringVar(&options.Format, "format", "", "speak only json or only msgpack")
	flags.DurationVar(&options.PollTimeout, "poll-timeout", 20*time.Second, "how long a request for events waits")
	flags.StringVar((*string)(&options.Belt), "belt", "off", "announce parcels as measured: off, listed (with a list beforehand) or unlisted")
	flags.IntVar(&options.Expected, "expected", 0, "tell the tablet to expect about `N` parcels from an unlisted belt")
	flags.DurationVar(&options.Pace, "pace", time.Second, "least time between two moves of the belt or the arm")
	flags.IntVar(&options.Ahead, "ahead", 3, "parcels that may wait on the belt before it stops")
	flags.IntVar(&options.NoiseMM, "noise", 0, "most `MM` by which a measured size differs from the listed one")
	flags.Float64Var(&options.Swap, "swap", 0, "`CHANCE` that a parcel overtakes the one before it")
	flags.Float64Var(&options.Damage, "damage", 0, "`CHANCE` that a parcel is damaged")
	flags.BoolVar(&options.Places, "places", false, "put each planned parcel in, and send a placed event")
	flags.BoolVar(&options.Ends, "ends", false, "send an end event after the belt's last parcel")
	flags.IntVar(&options.RescanEvery, "rescan-every", 0, "scan again after every `N` confirmations")
	flags.BoolVar(&options.NextJob, "next-job", false, "start another job when one is finished")
	flags.StringVar(&faults, "faults", "", "chances for each request, as `NAME=CHANCE,...` of drop, slow, double, truncate, error, gap, restart")
	return cmd
}

// beltMayBreak reports whether the job asks for what a belt cannot promise.
func beltMayBreak(o simulator.Options) bool {
	return o.Job != nil && o.Belt != simulator.BeltOff &&
		(len(o.Job.Pins) > 0 || slices.ContainsFunc(o.Job.Parcels, func(p job.Parcel) bool { return p.Consignment != "" }))
}

func readRobotJob(name string) (*job.Job, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, errors.Unwrap(err)
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, job.MaxFileBytes+1))
	if err != nil {
		return nil, err
	}
	j, err := job.Decode(data)
	if err != nil && !strings.EqualFold(filepath.Ext(name), ".json") {
		err = fmt.Errorf("%w; if this is a cargo list, `stowline plan LIST --save-job FILE` makes a job of it", err)
	}
	return j, err
}

func serveRobot(ctx context.Context, addr string, options simulator.Options, out io.Writer) error {
	host, _, err := net.SplitHostPort(addr)
	if err != nil {
		return fmt.Errorf("--addr: %w", err)
	}
	madeUp := options.Token == "" && !simulator.IsLoopback(host)
	if madeUp {
		options.Token = rand.Text()
	}
	robot, err := simulator.New(options)
	if err != nil {
		return err
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", addr)
	if err != nil {
		return fmt.Errorf("--addr: %w", err)
	}
	server := &http.Server{
		Handler:           robot,
		ReadHeaderTimeout: 10 * time.Second,
		ReadTimeout:       options.PollTimeout + 30*time.Second,
		WriteTimeout:      options.PollTimeout + time.Minute,
		IdleTimeout:       2 * time.Minute,
		MaxHeaderBytes:    16 << 10,
	}
	if options.Token == "" {
		server.Handler = onlyLoopbackNames(robot)
	}
	_, _ = fmt.Fprintf(out, "Robot simulator at http://%s\n", listener.Addr())
	if madeUp {
		_, _ = fmt.Fprintf(out, "Token: %s\n", options.Token)
	}
	defer context.AfterFunc(ctx, func() { _ = server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// onlyLoopbackNames stops a page that points its own host name at this computer to get round the origin check.
func onlyLoopbackNames(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, req *http.Request) {
		if !simulator.IsLoopback((&url.URL{Host: req.Host}).Hostname()) {
			http.Error(w, "a robot with no token answers only to a loopback name", http.StatusForbidden)
			return
		}
		next.ServeHTTP(w, req)
	})
}
