package tree

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/ledger"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

const maxXMLTokens = 10_000

// IsLiSA reports whether the text is one of LiSA's files, in XML or in its own notation.
func IsLiSA(text string) bool {
	top := strings.TrimSpace(draft.Top(text, 64<<10))
	hasValues := strings.Contains(top, "<processing_times") || strings.Contains(top, "<VALUES>")
	return strings.HasPrefix(top, "<") && hasValues
}

// ReadLiSA reads a problem, whose matrices have a column for each machine. Both
// notations become one object, with the names that the XML has.
func ReadLiSA(c *draft.Context, text string) (draft.Result, error) {
	scan := lisaXML
	if strings.Contains(text, "<VALUES>") {
		scan = lisaNative
	}
	file, err := scan(text)
	if err != nil {
		return draft.Result{}, err
	}
	r := newReader(c)
	r.enter(file, ledger.Root)
	defer c.Amend(r.addParts(file))()
	result, err := r.ofLiSA(file)
	if err != nil {
		return result, err
	}
	noteObjective(&result, file.Named("objective").Text)
	r.use(file.Named("objective"))
	if environment := file.Named("env"); strings.HasPrefix(environment.Text, "O") {
		result.Claims = append(result.Claims, draft.Claim{Kind: instances.Open, Place: environment.Place()})
	}
	for _, constraint := range file.Named("beta").Items {
		if kind, ok := words.KindNamed(constraint.Text); ok && c.Claim(&result, kind, constraint.Place()) {
			r.use(constraint)
		} else if !c.OnlyClassic() {
			r.use(constraint)
			result.LeaveOut("constraint "+sheet.Quote(constraint.Text), constraint.Place())
		}
	}
	return result, nil
}

var lisaEnvironment = regexp.MustCompile(`^[1JFOPQR]?$|^[JFO][\dm]*$`)

func (r *reader) ofLiSA(file *Node) (draft.Result, error) {
	array, environment := file.Named("processing_times"), file.Named("env")
	if !array.IsMatrix() {
		return draft.Result{}, errors.New("it has no matrix of processing times")
	}
	isParallel := strings.ContainsAny(environment.Text, "PQR")
	if lisaEnvironment.MatchString(environment.Text) {
		r.use(environment)
	} else if isParallel {
		return draft.Result{}, fmt.Errorf("its machine environment, %s, is not one that Shoplab reads from LiSA",
			sheet.Quote(environment.Text))
	}
	times, jobs, machines := array.Matrix(), file.Named("n").Text, file.Named("m").Text
	if times.TooLarge(4) {
		return draft.Result{}, draft.ErrTooMany
	}
	if times.Width() == 0 || jobs != "" && jobs+" "+machines != fmt.Sprint(len(times.Rows), times.Width()) {
		return draft.Result{}, draft.Faultf(array.Place(),
			"the processing times are not a matrix of %s jobs and %s machines",
			sheet.Brief(jobs, 12), sheet.Brief(machines, 12))
	}
	order := file.Named("machine_order")
	r.use(array)
	r.dropAbsent(times, file.Named("operation_set").Matrix())
	switch {
	case isParallel:
		return r.lisaParallel(times)
	case !order.List && (environment.Text == "F" || environment.Text == "1"):
		r.Wants(draft.FlowShop)
		return r.AsFlow(times)
	case !order.List || environment.Text == "O":
		return r.Flow(times)
	}
	return r.lisaRoutes(times, order)
}

// dropAbsent blanks the times of the operations that a matrix of flags denies.
func (r *reader) dropAbsent(times, present draft.Matrix) {
	for j, row := range present.Rows[:min(len(present.Rows), len(times.Rows))] {
		for m, flag := range row.Cells[:min(len(row.Cells), len(times.Rows[j].Cells))] {
			r.Use(flag)
			if flag.Text == "0" {
				times.Rows[j].Cells[m].Text = ""
			}
		}
	}
}

// lisaParallel reads one operation for each job, with its time on each machine.
func (r *reader) lisaParallel(times draft.Matrix) (draft.Result, error) {
	shop := draft.Shop{MachineCount: times.Width()}
	for j, row := range times.Rows {
		var ops []draft.Op
		for m, time := range row.Cells {
			if time.Text != "" && time.Text != "0" {
				ops = append(ops, onMachine(m, &Node{Cell: time, Line: int32(row.Line)}))
			}
		}
		shop.Jobs = append(shop.Jobs, times.Job(j))
		if ops != nil {
			shop.Jobs[j].Ops = []draft.Op{draft.Either(ops)}
		}
	}
	return r.Build(shop)
}

func (r *reader) lisaRoutes(times draft.Matrix, order *Node) (_ draft.Result, err error) {
	shop := draft.Shop{MachineCount: times.Width()}
	m := draft.Matrices{Times: times, Routes: order.Matrix(), Shop: shop}
	if len(m.Routes.Rows) != len(times.Rows) {
		return draft.Result{}, draft.Faultf(order.Place(), "there are times for %d jobs and machine orders for %d",
			len(times.Rows), len(m.Routes.Rows))
	}
	for j, places := range m.Routes.Rows {
		job := times.Job(j)
		job.Ops, err = m.ByPlace(j)
		if err != nil {
			return draft.Result{}, err
		}
		r.Use(places.Cells[:min(len(places.Cells), times.Width())]...)
		shop.Jobs = append(shop.Jobs, job)
	}
	return r.Build(shop)
}

func lisaXML(text string) (*Node, error) {
	beta := listOf(1).under("beta")
	file, element := listOf(1, beta), ""
	decoder := xml.NewDecoder(strings.NewReader(text))
	// The text is decoded already, whatever its declaration says.
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	for range maxXMLTokens {
		line, _ := decoder.InputPos()
		token, err := decoder.Token()
		switch token := token.(type) {
		case xml.StartElement:
			element = token.Name.Local
			if element == "schedule" || element == "controls" {
				err = decoder.Skip() // a solution, and how it was found
			} else {
				addAttributes(file, beta, token, int32(line))
			}
		case xml.CharData:
			var content *Node
			content, err = Parse(string(token), line)
			for _, item := range content.Items {
				file.Items = append(file.Items, item.under(element))
			}
		}
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			return nil, draft.Faultf(sheet.Place{Line: syntax.Line}, "the XML is damaged: %s",
				sheet.Brief(syntax.Msg, 100))
		}
		if errors.Is(err, io.EOF) {
			return file, nil
		}
		if err != nil {
			return nil, err
		}
	}
	return nil, errors.New("it has too many elements for a LiSA problem")
}

func addAttributes(file, beta *Node, element xml.StartElement, line int32) {
	for _, attribute := range element.Attr {
		name := attribute.Name.Local
		switch {
		case attribute.Name.Space != "" || name == "xmlns" || name == "model":
		case element.Name.Local == "alpha" && name == "m":
		case element.Name.Local != "beta":
			file.Items = append(file.Items, &Node{Key: name, Cell: sheet.Made(attribute.Value), Line: line})
		case attribute.Value != "no" && name != "release_times" && name != "due_dates":
			beta.Items = append(beta.Items, &Node{Cell: sheet.Made(name), Line: line})
		}
	}
}

var (
	// lisaOther finds the tags, and the sections that hold no values of the problem.
	lisaOther = regexp.MustCompile(`(?s)<(?:PROBLEMTYPE|SCHEDULE|CONTROLPARAMETERS)>.*?</[A-Z]+>|</?[A-Z]+>`)
	lisaType  = regexp.MustCompile(`Lisa_ProblemType=\s*\{([^/}]*)/([^/}]*)/([^}]*)\}`)
	lisaNames = map[string]string{
		"PT": "processing_times", "SIJ": "operation_set", "MO": "machine_order",
		"RD": "release_times", "DD": "due_dates", "WI": "weights",
	}
)

func lisaNative(text string) (*Node, error) {
	file, err := Parse(lisaOther.ReplaceAllStringFunc(text, onlyLineEnds), 1)
	for _, item := range file.Items {
		if long, known := lisaNames[strings.ToUpper(item.Key)]; known {
			item.Key = long
		}
	}
	if fields := lisaType.FindStringSubmatch(text); fields != nil {
		beta := listOf(0).under("beta")
		for _, constraint := range strings.Fields(strings.ReplaceAll(fields[2], ";", " ")) {
			if constraint != "r_i" && constraint != "d_i" && len(beta.Items) < mostRemembered {
				beta.Items = append(beta.Items, made(constraint))
			}
		}
		environment, objective := made(sheet.Clean(fields[1])), made(sheet.Clean(fields[3]))
		file.Items = append(file.Items, environment.under("env"), beta, objective.under("objective"))
	}
	return file, err
}
