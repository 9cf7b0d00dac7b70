package formula

import (
	"errors"
	"math"
	"strings"
	"testing"
	"unicode/utf8"
)

// candidate has p 0.3, R 0.7, n 2, r 0, no d, w 3, t 0.1 and s 0.
var candidate = Inputs{
	Duration: Decimal(3, 1), Work: Decimal(7, 1), Operations: Whole(2), Release: Whole(0), Due: None(),
	Weight: Whole(3), Time: Decimal(1, 1), Setup: Whole(0), MeanDuration: Decimal(5, 1),
}

func valueOf(t *testing.T, text string) Number {
	t.Helper()
	f, err := Parse(text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return f.Value(&candidate, []Number{Whole(10), AsTyped(-0.25)})
}

var values = [][2]string{
	{"p", "0.3"}, {"=R − p", "0.4"}, {" = 2 × p ÷ 3", "0.2"}, {"p²", "0.09"}, {"p**2", "0.09"}, {"-p^2", "−0.09"},
	{"2^-1", "0.5"}, {"2^3^2", "512"}, {"(-2)^3", "−8"}, {"0^0", "1"}, {"4^0.5", "2.000"}, {"0^0.5", "0"},
	{"w·[p + t]", "1.2"}, {"p\u00a0+\n1e3", "1000.3"}, {".5 + 5.", "5.5"}, {"010", "10"}, {"p--t", "0.4"},
	{"k*p + k2", "2.75"}, {"α*p + k₂*k2", "3.0625"}, {"p/mean_p", "0.6"}, {"1/3", "0.3333"},
	{"MAX(p, R, t)", "0.7"}, {"min(p,R)", "0.3"}, {"max(p-1,0)", "0"}, {"abs(t - p)", "0.2"},
	{"floor(-p)", "−1"}, {"ceil(p)", "1"}, {"round(2.5)", "3"}, {"round(-2.5)", "−3"}, {"floor(p/t)", "3"},
	{"floor(log(1000)/log(10))", "3"}, {"log(1)", "0"}, {"ln(exp(2)) == 2", "1"}, {"sqrt(2)^2 == 2", "1"},
	{"t + 0.2 == p", "1"}, {"R - p - t - p", "0"}, {"t < p < R", "1"}, {"p ≥ R or n <> 2", "0"},
	{"not (p > R) AND n == 2", "1"}, {"100*(p < R)", "100"}, {"p>3?.5:1", "1"}, {"n > 2 ? 1 : n > 1 ? 2 : 3", "2"},
	{"p/s", "∞"}, {"-p/s", "−∞"}, {"s/s", "0"}, {"1/(p/s)", "0"}, {"log(s)", "−∞"}, {"exp(-p/s)", "0"},
	{"log(-1)", "no value"}, {"sqrt(-1)", "no value"}, {"(-8)^0.5", "no value"}, {"p/s - p/s", "no value"},
	{"d", "no value"}, {"min(d, 1)", "no value"}, {"d > 1 ? 1 : 2", "no value"}, {"n == 2 ? p : d", "0.3"},
	{"exp(-5000)", "3.37e−2172"}, {"exp(-5001) < exp(-5000)", "1"}, {"10^400", "1e400"}, {"9^9^9^9", "∞"},
	{"1e18*10 > 1e18*9", "1"}, {"99999999999999999999 > 0", "1"}, {"1e17 + 1 > 1e17", "1"},
}

func TestValues(t *testing.T) {
	for _, c := range values {
		if got := valueOf(t, c[0]).String(); got != c[1] {
			t.Errorf("%s = %s, want %s", c[0], got, c[1])
		}
	}
}

func TestFunctionsAgreeWithPackageMath(t *testing.T) {
	for x := 0.013; x < 600; x *= 1.37 {
		n := AsTyped(x)
		for name, pair := range map[string][2]float64{
			"exp":   {exponential(n).float(), math.Exp(x)},
			"exp −": {exponential(n.negated()).float(), math.Exp(-x)},
			"log":   {logarithm(n).float(), math.Log(x)},
			"sqrt":  {squareRoot(n).float(), math.Sqrt(x)},
			"power": {power(n, Decimal(-17, 1)).float(), math.Pow(x, -1.7)},
		} {
			if !(math.Abs(pair[0]/pair[1]-1) < 1e-12) {
				t.Errorf("%s %v = %v, want %v", name, x, pair[0], pair[1])
			}
		}
	}
}

func TestOrderOfNumbers(t *testing.T) {
	rising := []string{"-1/0", "-exp(900)", "-1/3", "-exp(-900)", "0", "1/3", "sqrt(2)", "1.5", "10^30", "1/0", "d"}
	for i, a := range rising {
		for j, b := range rising {
			if got, want := valueOf(t, a).Compare(valueOf(t, b)), min(max(i-j, -1), 1); got != want {
				t.Errorf("%s against %s gives %d, want %d", a, b, got, want)
			}
		}
	}
}

// Each fault is the formula, the part that is pointed at, and a part of the reason.
var faults = [][3]string{
	{"=", "=", "write a formula"}, {"d − 2p", "2p", "* is missing between 2 and p"}, {"k(d - t)", "k(", "missing"},
	{"(p)(d)", ")(", "missing"}, {"p x d", "x", "* to multiply"}, {"p +", "+", "must follow"},
	{"p * / d", "* /", "value is missing"}, {"p // d", "//", "value is missing"}, {"* p", "*", "cannot stand here"},
	{"d - P", "P", "write p"}, {"pp", "pp", "p*p"}, {"p/mean", "mean", "mean_p"}, {"p_j", "p_j", "just p"},
	{"p2", "p2", "just p"}, {"e^p", "e", "exp(x)"}, {"speed", "speed", "small letter"}, {"true", "true", "no name"},
	{"0,5*p", ",", "point"}, {"max(0,5*p, d)", ",", "space after"}, {"abs(p, d)", ",", "only min and max"},
	{"max(p)", "max", "two values"}, {"max(p; d)", ";", "comma"}, {"log p", "log", "brackets"},
	{"sin(p)", "sin", "no function sin"}, {"if(p > 1, 1, 2)", "if", "a ? b : c"}, {"p in d", "in", "no name in"},
	{"2*(p + (d)", "(", "never closed"}, {"p)", ")", "never opened"}, {"()", "()", "value is missing"},
	{"p = 3", "=", "=="}, {"|p|", "|", "abs"}, {"p % 2", "%", "remainder"}, {`"p"`, `"`, "quotes"},
	{"p > 1 ? 2", "?", "needs its :"}, {"p : d", ":", "/ to divide"}, {"p ?: d", "?:", "value is missing"},
	{"not p > 3", "not", "brackets"}, {"p.x", ".", "cannot have"}, {"1..9", "1..9", "missing"}, {"$env", "$", "cannot have"},
	{"map(p, 1)", "map", "no function"}, {"1e999", "1e999", "too large"}, {"a+b+c+f+g+h+k", "k", "6 free names"},
	{strings.Repeat("p+", 250) + "p", "p", "500 characters"},
	{strings.Repeat("(", 31) + "p" + strings.Repeat(")", 31), "(", "30 deep"},
	{strings.Repeat("1<(", 29) + "1" + strings.Repeat(")<1", 29), "", "too many comparisons"},
}

func TestFaultsArePointedAt(t *testing.T) {
	for _, c := range faults {
		_, err := Parse(c[0])
		fault, ok := errors.AsType[*Error](err)
		if !ok {
			t.Errorf("%s: %v", c[0], err)
			continue
		}
		place := string([]rune(c[0])[fault.From:fault.To])
		if place != c[1] && c[1] != "" || !strings.Contains(fault.Reason, c[2]) {
			t.Errorf("%s: %q at %q, want %q at %q", c[0], fault.Reason, place, c[2], c[1])
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, c := range values {
		f.Add(c[0])
	}
	for _, c := range faults {
		f.Add(c[0])
	}
	f.Fuzz(func(t *testing.T, text string) {
		parsed, err := Parse(text)
		if err != nil {
			fault, ok := errors.AsType[*Error](err)
			if !ok || fault.From < 0 || fault.To < fault.From || fault.To > utf8.RuneCountInString(text) {
				t.Fatalf("%#v does not point into the formula", err)
			}
			return
		}
		value := parsed.Value(&candidate, make([]Number, len(parsed.Free)))
		again := parsed.Value(&candidate, make([]Number, len(parsed.Free)))
		if value.Compare(again) != 0 || value.String() == "" {
			t.Fatalf("%#v does not tie with itself, or has no text", value)
		}
	})
}
