package main

import (
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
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
	build := exec.Command("go", "build", "-o", moduleFile, "./wasm/bench")
	build.Env, build.Stderr = append(os.Environ(), "GOOS=js", "GOARCH=wasm"), os.Stderr
	if err := build.Run(); err != nil {
		return nil, err
	}
	routes := http.NewServeMux()
	routes.Handle("/", http.FileServer(http.Dir(builtDir)))
	// A service worker would fill its cache during the measurement, and answer for the benchmark's files.
	routes.Handle("/sw.js", http.NotFoundHandler())
	routes.HandleFunc("/bench/{$}", func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "<!doctype html>") })
	routes.HandleFunc("/bench/module.wasm", func(w http.ResponseWriter, r *http.Request) { http.ServeFile(w, r, moduleFile) })
	routes.HandleFunc("/bench/driver.js", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/javascript")
		_, _ = w.Write(driver)
	})
	return routes, nil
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
			if strings.HasPrefix(args.Path, "worker:") {
				pattern = "worker-*.js"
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
