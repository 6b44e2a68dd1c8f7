package protocol

import (
	"errors"
	"testing"

	"github.com/stowline/stowline/core/job"
)

func TestEveryRequestGetsAnAnswer(t *testing.T) {
	ops := Ops{
		"double": Op(func(n int) (int, error) { return 2 * n, nil }),
		"refuse": Op(func(int) (int, error) { return 0, errors.New("no") }),
		"panic":  Op(func(n int) (int, error) { return []int{}[n], nil }),
	}
	encode := func(version int, op string, args any) []byte {
		data, err := job.MarshalMessagePack(map[string]any{"version": version, "op": op, "args": args})
		if err != nil {
			t.Fatal(err)
		}
		return data
	}
	for name, c := range map[string]struct {
		request []byte
		result  int
		code    string
	}{
		"a result":         {encode(Version, "double", 21), 42, ""},
		"an error":         {encode(Version, "refuse", 1), 0, "invalid"},
		"a panic":          {encode(Version, "panic", 1), 0, "crash"},
		"another version":  {encode(Version+1, "double", 1), 0, "version"},
		"an unknown op":    {encode(Version, "triple", 1), 0, "invalid"},
		"the wrong type":   {encode(Version, "double", "one"), 0, "invalid"},
		"an absurd length": {[]byte{0xdd, 0xff, 0xff, 0xff, 0xff}, 0, "invalid"},
	} {
		var got struct {
			Result int   `json:"result"`
			Error  Error `json:"error"`
		}
		if err := job.UnmarshalMessagePack(ops.Handle(c.request), &got); err != nil || got.Result != c.result || got.Error.Code != c.code {
			t.Errorf("%s: %+v, %v", name, got, err)
		}
	}
}
