// Package osrm reaches the table service of the one OSRM server that the user has named.
package osrm

import (
	"context"
	"errors"
	"io"
	"net"
	"net/http"
	"net/url"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/roads"
)

const (
	// patience is for one block, which a small server works out in seconds.
	patience = time.Minute
	// maxReplyBytes is several times the largest block.
	maxReplyBytes = 8 << 20
)

// serviceAtEnd finds a service, and perhaps a profile, at the end of an address.
var serviceAtEnd = regexp.MustCompile(`/(?:table|route|nearest|trip|match)(?:/v1(?:/([^/]+))?)?$`)

// Server is one table service.
type Server struct {
	// Name is its host, which a job keeps as the source of its roads.
	Name      string
	table     string
	transport http.RoundTripper
}

// At takes an address such as http://host:5000, which may go on with a path and with /table/v1/PROFILE.
func At(address string) (*Server, error) {
	u, err := url.Parse(address)
	if err != nil || u.Hostname() == "" || u.Scheme != "http" && u.Scheme != "https" {
		return nil, errors.New("give the OSRM server's address as a URL, such as http://127.0.0.1:5000")
	}
	if u.User != nil || u.RawQuery != "" || u.Fragment != "" {
		return nil, errors.New("the OSRM server's address takes no password, query or fragment")
	}
	path, profile := strings.TrimRight(u.EscapedPath(), "/"), "driving"
	if found := serviceAtEnd.FindStringSubmatch(path); found != nil {
		if path = strings.TrimSuffix(path, found[0]); found[1] != "" {
			profile = found[1]
		}
	}
	if strings.Contains(path, "/table/v1/") {
		return nil, errors.New("end the OSRM server's address at the profile, without coordinates")
	}
	// This transport ignores the environment's proxy, and a transport never follows a redirect.
	transport := &http.Transport{DialContext: (&net.Dialer{Timeout: 5 * time.Second}).DialContext, IdleConnTimeout: 4 * time.Second}
	return &Server{u.Host, u.Scheme + "://" + u.Host + path + "/table/v1/" + profile + "/", transport}, nil
}

// Table asks for the roads of a job, and reports the share that is done before each request.
func (s *Server) Table(ctx context.Context, j *job.Job, progress func(float64)) (*roads.Table, error) {
	inquiry, err := roads.Ask(j)
	if err != nil {
		return nil, err
	}
	for request := inquiry.Next(); request.Path != ""; request = inquiry.Next() {
		progress(request.Progress)
		select {
		case <-time.After(time.Duration(request.WaitMS) * time.Millisecond):
		case <-ctx.Done():
		}
		reply := s.get(ctx, request.Path)
		if ctx.Err() != nil {
			return nil, errors.New("interrupted")
		}
		if err := inquiry.Take(reply); err != nil {
			return nil, err
		}
	}
	return inquiry.Table()
}

func (s *Server) get(ctx context.Context, path string) roads.Reply {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	failure := func(err error) roads.Reply { return roads.Reply{Body: []byte(err.Error())} }
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, s.table+path, nil)
	if err != nil {
		return failure(err)
	}
	request.Header.Set("User-Agent", "Stowline")
	response, err := s.transport.RoundTrip(request)
	if err != nil {
		return failure(err)
	}
	defer response.Body.Close()
	if response.StatusCode/100 == 3 {
		return roads.Reply{Status: http.StatusMisdirectedRequest, Body: []byte("it redirects, and no redirect is followed: give --roads the final address")}
	}
	body, err := io.ReadAll(io.LimitReader(response.Body, maxReplyBytes))
	if err != nil {
		return failure(err)
	}
	retryAfter, _ := strconv.Atoi(response.Header.Get("Retry-After"))
	return roads.Reply{Status: response.StatusCode, Body: body, RetryAfterS: retryAfter}
}
