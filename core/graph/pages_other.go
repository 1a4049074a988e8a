//go:build !linux

package graph

func newSlots(count int) []uint32 { return make([]uint32, count) }
