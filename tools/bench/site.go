package main

import (
	"fmt"
	"net/http"
	"path/filepath"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/stowline/stowline/tools/internal/gowasm"
)

const (
	builtDir   = "site/dist"
	moduleFile = ".cache/wasm/bench.wasm"
)

// siteRoutes serves the built app, and beside it the benchmark's page, driver and module.
func siteRoutes() (*http.ServeMux, error) {
	driver, err := bundleDriver()
	if err != nil {
		return nil, err
	}
	module, err := gowasm.Build("./wasm/bench", moduleFile)
	if err != nil {
		return nil, err
	}
	routes := http.NewServeMux()
	routes.Handle("/", http.FileServer(http.Dir(builtDir)))
	// A service worker would fill its cache during the measurement, and answer for the benchmark's files.
	routes.Handle("/sw.js", http.NotFoundHandler())
	routes.Handle("/bench/{$}", fixed("text/html", []byte("<!doctype html>")))
	routes.Handle("/bench/module.wasm", fixed("application/wasm", module))
	routes.Handle("/bench/driver.js", fixed("text/javascript", driver))
	return routes, nil
}

func fixed(contentType string, content []byte) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", contentType)
		_, _ = w.Write(content)
	}
}

// builtAsset returns the one file of the built app that matches a pattern.
func builtAsset(pattern string) (string, error) {
	found, err := filepath.Glob(filepath.Join(builtDir, "assets", pattern))
	if err != nil || len(found) != 1 {
		return "", fmt.Errorf(`%d files in %s match %s: run "make bench" in the repository's root`, len(found), builtDir, pattern)
	}
	return found[0], nil
}

// bundleDriver links site/src/bench to the very worker and planner module that the app ships.
func bundleDriver() ([]byte, error) {
	shipped := func(build api.PluginBuild) {
		build.OnResolve(api.OnResolveOptions{Filter: `^(go|worker):`}, func(args api.OnResolveArgs) (api.OnResolveResult, error) {
			pattern := "planner-*.wasm"
			if script, isWorker := strings.CutPrefix(args.Path, "worker:./"); isWorker {
				pattern = strings.TrimSuffix(script, ".ts") + "-*.js"
			}
			file, err := builtAsset(pattern)
			return api.OnResolveResult{Namespace: "built", Path: filepath.Base(file)}, err
		})
		build.OnLoad(api.OnLoadOptions{Namespace: "built", Filter: "."}, func(args api.OnLoadArgs) (api.OnLoadResult, error) {
			return api.OnLoadResult{Contents: new("/assets/" + args.Path), Loader: api.LoaderText}, nil
		})
	}
	result := api.Build(api.BuildOptions{
		EntryPoints: []string{"site/src/bench/index.ts"},
		Bundle:      true,
		Format:      api.FormatESModule,
		Plugins:     []api.Plugin{{Name: "shipped", Setup: shipped}},
	})
	if len(result.Errors) > 0 {
		return nil, fmt.Errorf("bundling the driver: %s", result.Errors[0].Text)
	}
	return result.OutputFiles[0].Contents, nil
}
