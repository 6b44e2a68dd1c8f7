package main

import (
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/stowline/stowline/core/job"
)

type scanFlags struct{}

func (*scanFlags) addTo(*pflag.FlagSet) {}

func (*scanFlags) apply(*cobra.Command, *job.Job, string) ([]string, error) { return nil, nil }
