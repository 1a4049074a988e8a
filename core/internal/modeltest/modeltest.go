// Package modeltest compares a stateful type with a simple model, through gopter's commands.
package modeltest

import (
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/commands"
	"github.com/leanovate/gopter/gen"
)

// Command changes the model by next and the real thing by run. The two must then show the
// same. It has no precondition, as gopter can pass a false property that has one.
func Command[Model, Real any](name string, next func(Model) Model, show func(Model) string, run func(Real) string) commands.Command {
	return &commands.ProtoCommand{
		Name:          name,
		RunFunc:       func(system commands.SystemUnderTest) commands.Result { return run(system.(Real)) },
		NextStateFunc: func(model commands.State) commands.State { return next(model.(Model)) },
		PostConditionFunc: func(model commands.State, got commands.Result) *gopter.PropResult {
			want := show(model.(Model))
			return gopter.NewPropResult(got == want, name+" gives "+got.(string)+", and the model "+want)
		},
	}
}

// Machine runs generated commands, with a reset now and then.
func Machine[Model, Real any](start Model, build func() Real, usual gopter.Gen, reset commands.Command) commands.Commands {
	const resetEvery = 20
	return &commands.ProtoCommands{
		InitialStateGen:        gen.Const(start),
		NewSystemUnderTestFunc: func(commands.State) commands.SystemUnderTest { return build() },
		GenCommandFunc: func(commands.State) gopter.Gen {
			return gen.Weighted([]gen.WeightedGen{{Weight: resetEvery, Gen: usual}, {Weight: 1, Gen: gen.Const(reset)}})
		},
	}
}

// Agree wants the right model to pass and the wrong one to fail, which shows that the
// comparison can.
func Agree(t *testing.T, right, wrong commands.Commands) {
	t.Helper()
	check := func(machine commands.Commands) *gopter.TestResult {
		parameters := gopter.DefaultTestParametersWithSeed(1)
		parameters.MaxShrinkCount = 20
		return commands.Prop(machine).Check(parameters)
	}
	if result := check(right); result.Status != gopter.TestPassed || result.Discarded > 0 {
		t.Errorf("%s, with %d discarded: %v %v", result.Status, result.Discarded, result.Labels, result.Error)
	}
	if result := check(wrong); result.Status != gopter.TestFailed {
		t.Errorf("a wrong model gives %s: %v", result.Status, result.Error)
	}
}
