# Needs Go and Node.js; each target fetches the rest. docs/development.md describes the targets.

VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo dev)
ADDR ?= 127.0.0.1:8470
# Not ?=, since some shells export TIME as the format of time(1).
TIME = 5m
BINDIR ?= $(if $(PREFIX),$(PREFIX)/bin,$(or $(shell go env GOBIN),$(shell go env GOPATH)/bin))

# A browser test waits about half of its time, mostly for the guard against double taps.
BROWSERS ?= $(shell echo $$(($$(getconf _NPROCESSORS_ONLN) * 2)))
# The shipped modules are built this way; doing all else alike compiles each package once.
export GOFLAGS += -trimpath

GOLANGCI_VERSION := 2.15.0
GOLANGCI := $(if $(findstring $(GOLANGCI_VERSION),$(shell golangci-lint version 2>/dev/null)),golangci-lint,.cache/bin/golangci-lint)
BUILD := go run ./tools/build
NODE_MODULES := site/node_modules/.package-lock.json

.PHONY: build site run test test-go test-site test-language test-web soak fit browser shots screenshot bench tools vet lint dist install clean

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
	go test ./core/... ./tools/... ./wasm/...

test-site: $(NODE_MODULES)
	$(BUILD) unit
	cd .cache/unit && node --enable-source-maps --test

test-language: $(NODE_MODULES)
	grep -q '^  $(CODE): ' site/src/i18n/catalogue.ts
	mkdir -p .cache && echo '{"extends":"../site/tsconfig.json","compilerOptions":{"types":[]},"include":["../site/src/i18n/$(CODE)"]}' > .cache/tsconfig.json
	cd site && ! npx tsc -p ../.cache | grep -A3 -E '^src/i18n/$(CODE)/|tsconfig|^error'
	cd site && npx esbuild src/i18n/catalogue.test.ts --bundle --platform=node --format=esm --log-level=error --outfile=../.cache/language.mjs
	node --test --test-name-pattern='^$(CODE) has' .cache/language.mjs

soak:
	go run ./tools/soak -time $(TIME) -run '$(RUN)' $(FLAGS)

fit:
	@go run ./tools/fit -set '$(SET)' -time $(TIME) $(FLAGS)

browser:
	$(BUILD) browser

test-web: build browser
	go test -count=1 -parallel $(BROWSERS) -timeout 20m -run '$(RUN)' ./webtests

shots:
	STOWLINE_SHOTS=$(CURDIR)/.cache/shots $(MAKE) test-web

screenshot:
	$(MAKE) shots RUN=TestTheDemoRobot
	cp .cache/shots/guide.png docs/guide.png

bench: site browser
	go run ./tools/bench $(FLAGS)

.cache/bin/golangci-lint:
	GOBIN=$(CURDIR)/.cache/bin go install -ldflags "-s -w" github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v$(GOLANGCI_VERSION)

LINTERS := $(NODE_MODULES) $(filter .cache/%,$(GOLANGCI))

tools: $(LINTERS) browser

vet:
	go vet ./...
	GOOS=js GOARCH=wasm go vet ./core/... ./wasm/...

lint: $(LINTERS) vet
	$(GOLANGCI) run ./...
	GOOS=js GOARCH=wasm $(GOLANGCI) run ./wasm/...
	cd site && npx biome ci --error-on-warnings . && npx tsc && npx tsc -p src/offline/worker

dist: site
	$(BUILD) dist $(VERSION)

install: build
	mkdir -p "$(BINDIR)"
	install -m 755 bin/stowline "$(BINDIR)/stowline"

clean:
	rm -rf bin dist site/dist .cache
