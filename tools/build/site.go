package main

import (
	"bytes"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"maps"
	"path/filepath"
	"strconv"
	"text/template"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/stowline/stowline/tools/internal/policy"
)

// page fills in site/index.html.
type page struct {
	Policy, Script, Styles string
	// Release is the version that people see. Build tells any two different sets of files apart.
	Release, Build string
}

func buildSite(release string) error {
	app, err := readFiles(filepath.Join(siteDir, "public"))
	if err != nil {
		return err
	}
	b := bundler{assets: files{}}
	script, styles, err := b.bundle(filepath.Join(siteDir, "src", "main.tsx"))
	if err != nil {
		return err
	}
	maps.Copy(app, b.assets)
	if app["licenses.txt"], err = licences(); err != nil {
		return err
	}
	for _, size := range []int{180, 192, 512} {
		if app[fmt.Sprintf("icon-%d.png", size)], err = drawIcon(size); err != nil {
			return err
		}
	}

	// The page is written twice, since the name of the build covers the page that carries it.
	p := page{Policy: policy.Page, Script: "assets/" + script, Styles: "assets/" + styles, Release: release}
	if app["index.html"], err = p.render(); err != nil {
		return err
	}
	p.Build = app.digest()
	if app["index.html"], err = p.render(); err != nil {
		return err
	}
	if app["sw.js"], err = serviceWorker(app, p.Build); err != nil {
		return err
	}
	return app.publish(builtDir)
}

// serviceWorker is told every file and its hash, so it stores the whole of one build or nothing.
func serviceWorker(app files, build string) ([]byte, error) {
	integrity := map[string]string{}
	for name, data := range app {
		sum := sha256.Sum256(data)
		integrity[name] = "sha256-" + base64.StdEncoding.EncodeToString(sum[:])
	}
	delete(integrity, "index.html") // some hosts add to a page, so it is known by the build's name in it
	list, err := json.Marshal(integrity)
	if err != nil {
		return nil, err
	}
	options := browserOptions(filepath.Join(siteDir, "src", "offline", "worker", "sw.ts"))
	options.Format = api.FormatIIFE
	options.Define = map[string]string{"BUILD": strconv.Quote(build), "FILES": string(list)}
	outputs, err := runEsbuild(options)
	if err != nil {
		return nil, err
	}
	return outputs[0].Contents, nil
}

func (p page) render() ([]byte, error) {
	layout, err := template.ParseFiles(filepath.Join(siteDir, "index.html"))
	if err != nil {
		return nil, err
	}
	var html bytes.Buffer
	err = layout.Execute(&html, p)
	return html.Bytes(), err
}
