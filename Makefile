# Needs Go and Node.js; each target fetches the rest. docs/development.md describes the targets.

VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo dev)
ADDR ?= 127.0.0.1:8470

BUILD := go run ./tools/build
NODE_MODULES := site/node_modules/.package-lock.json

.PHONY: build site run test test-go test-site test-web shots clean

build: site
	go build -tags app -ldflags "-s -w -X main.version=$(VERSION)" -o bin/stowline ./tools/stowline

site: $(NODE_MODULES)
	$(BUILD) site $(VERSION)

$(NODE_MODULES): site/package-lock.json
	cd site && npm ci --no-audit --no-fund

run: build
	bin/stowline serve --demo --addr $(ADDR)

test: test-go test-site test-web

test-go:
	go test ./core/... ./tools/...

test-site: $(NODE_MODULES)
	$(BUILD) unit
	cd .cache/unit && node --enable-source-maps --test

test-web: build
	go test -count=1 -run '$(RUN)' ./webtests

shots:
	STOWLINE_SHOTS=$(CURDIR)/.cache/shots $(MAKE) test-web

clean:
	rm -rf bin dist site/dist .cache
