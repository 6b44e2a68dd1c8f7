package job_test

import (
	"bytes"
	"encoding/binary"
	"testing"

	"github.com/stowline/stowline/core/job"
)

func TestMessagePackHoldsBothTablesOfTheLargestJob(t *testing.T) {
	const size = job.MaxStops + 1
	listOf := func(item []byte) []byte {
		return append(binary.BigEndian.AppendUint16([]byte{0xdc}, size), bytes.Repeat(item, size)...)
	}
	table := string(listOf(listOf([]byte{7})))
	// A struct with no fields skips them, so only the limits are tried.
	if err := job.UnmarshalMessagePack([]byte("\x82\xa9distances"+table+"\xa9durations"+table), &struct{}{}); err != nil {
		t.Error(err)
	}
}
