package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/stowline/stowline/core/manifest"
)

func init() { commands = append(commands, newTemplateCommand) }

func newTemplateCommand() *cobra.Command {
	var language string
	var vehicles bool
	cmd := &cobra.Command{
		Use:     "template",
		Short:   "Print a cargo list to fill in",
		Example: "  stowline template > cargo.csv",
		Args:    files("no file; it writes to standard output", 0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			if language != "en" && language != "ko" {
				return fmt.Errorf("--language cannot be %q; it can be en or ko", language)
			}
			template := manifest.Template
			if vehicles {
				template = manifest.VehicleTemplate
			}
			_, err := cmd.OutOrStdout().Write(template(language))
			return err
		},
	}
	cmd.Flags().StringVar(&language, "language", "en", "the headers' language, by `code`: en or ko")
	cmd.Flags().BoolVar(&vehicles, "vehicles", false, "print a table of vehicles instead")
	return cmd
}
