// Stowline plans truck loads, checks plans, serves the tablet app and simulates the conveyor robot.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	"github.com/spf13/cobra"
)

const (
	exitBrokenRules = 1
	exitBadInput    = 2
)

// version is set by the linker in release builds.
var version string

// commands makes the subcommands. The file of each adds its own.
var commands []func() *cobra.Command

// errBrokenRules ends a check that has already listed its findings.
var errBrokenRules = errors.New("the plan breaks the rules")

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// The first Ctrl-C asks the command to finish; a second one ends it.
	context.AfterFunc(ctx, stop)
	os.Exit(run(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// run carries out one command line and returns its exit code.
func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := newRootCommand()
	root.SetArgs(args)
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	switch err := root.ExecuteContext(ctx); {
	case err == nil:
		return 0
	case errors.Is(err, errBrokenRules):
		return exitBrokenRules
	default:
		_, _ = fmt.Fprintln(stderr, "stowline:", printableLines(err.Error()))
		return exitBadInput
	}
}

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "stowline",
		Short: "Plan a truck's load and guide the person who loads it",
		Example: `  stowline serve --demo                          try the tablet app with a simulated robot
  stowline plan job.json > plan.json             plan a job
  stowline plan cargo.xlsx --vehicle sprinter    plan a cargo list
  stowline fleet cargo.xlsx --vehicle porter     share it out over as many trucks as it needs
  stowline units job.json > units.json           put its cartons onto pallets, or into totes
  stowline check job.json plan.json              audit a plan`,
		Version:       releaseName(),
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	root.SetVersionTemplate("stowline {{.Version}}\n")
	root.SetFlagErrorFunc(func(c *cobra.Command, err error) error {
		return fmt.Errorf("%w; see %s --help", err, c.CommandPath())
	})
	for _, newCommand := range commands {
		root.AddCommand(newCommand())
	}
	return root
}

// releaseName falls back on the module version, which go install records.
func releaseName() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "dev"
}

// files checks the number of arguments, and says in words what is missing.
func files(what string, count int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) != count {
			return fmt.Errorf("%s takes %s; see %s --help", cmd.Name(), what, cmd.CommandPath())
		}
		return nil
	}
}
