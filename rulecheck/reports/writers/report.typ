// Lays out the document that pdf.py passes in. Strings from it are only ever placed, never evaluated.
#let data = json(bytes(sys.inputs.document))
#let (ink, faint, rule, wash, accent) = ("#1d2733", "#596573", "#d3d9e0", "#f3f5f8", "#1f3a5f").map(rgb)
#let (good, bad, doubt, mark) = ("#1b6b3a", "#b3261e", "#8a5a00", "#fdf0ee").map(rgb)

#set document(title: data.title)
#set page(
  paper: data.paper,
  margin: (x: 19mm, top: 22mm, bottom: 19mm),
  header: text(8pt, faint)[#data.title · #data.subject #h(1fr) #data.date],
  footer: context align(center, text(8pt, faint)[Page #counter(page).display("1 of 1", both: true)]),
)
#set text(font: "Libertinus Serif", size: 9.5pt, fill: ink, ligatures: false)
#set par(leading: 0.5em, spacing: 0.8em)
#show heading.where(level: 1): set text(18pt, accent)
#show heading.where(level: 2): it => block(
  width: 100%, sticky: true, above: 1.3em, below: 0.7em, inset: (bottom: 3pt), stroke: (bottom: 0.8pt + accent),
  text(12.5pt, accent, it.body),
)
#show heading.where(level: 3): set text(10.5pt)

#let upright(words) = math.upright(text(words))
#let typeset(node) = {
  let parts = node.parts.map(typeset)
  if node.form == "number" {
    upright(node.text)
    if node.exponent != "" { $times 10^#upright(node.exponent)$ }
    if node.units.len() > 0 { h(0.2em) }
    for (name, power) in node.units { if power == "" { upright(name) } else { math.attach(upright(name), t: power) } }
  } else if node.form == "symbol" {
    let base = math.italic(node.text.clusters().map(letter => $#symbol(letter)$).join())
    if node.suffix == "" { base } else { math.attach(base, b: upright(node.suffix)) }
  } else if node.form == "operator" {
    if node.text == "," { upright(",") + h(0.25em) } else { h(0.25em) + upright(node.text) + h(0.25em) }
  } else if node.form == "row" { parts.join() }
  else if node.form == "brackets" { if node.text != "" { upright(node.text) }; $lr((#parts.first()))$ }
  else if node.form == "fraction" { math.frac(..parts.map(math.display)) }
  else if node.form == "power" { math.attach($#parts.first()$, t: parts.last()) }
  else if node.form == "marked" { box(fill: rgb("#ffe9a8"), outset: (y: 2pt), stroke: (bottom: 0.5pt + doubt), $#parts.first()$) }
  else if node.form == "root" { math.sqrt(parts.first()) }
  else if node.form == "absolute" { math.abs(parts.first()) }
  else { upright(node.text) }
}

#let colour(status) = {
  if status in ("pass", "accepted", "applied", "resolved") { good } else if status in ("fail", "invalid", "error") { bad }
  else if status == "review" { accent } else { doubt }
}
#let badge(status) = {
  let failed = colour(status) == bad
  box(
    inset: (x: 3pt), outset: (y: 2pt), radius: 2pt, fill: if failed { bad },
    stroke: if status != "pass" { 0.5pt + colour(status) },
    text(7.5pt, if failed { white } else { colour(status) }, weight: "bold", upper(status)),
  )
}
#let ratio-bar(bar) = box({
  box(width: 54pt, height: 6pt, fill: rgb("#e7ebf0"), {
    let fill = if bar.status == "fail" { bad } else if bar.status == "warn" { rgb("#d19a2a") } else { rgb("#7d93ad") }
    place(rect(width: 36pt * calc.clamp(bar.ratio, 0, 1.5), height: 6pt, fill: fill))
    place(dx: 36pt, dy: -1pt, rect(width: 0.6pt, height: 8pt, fill: ink))
  })
  h(4pt) + bar.text
})
#let mono(words, ..style) = text(font: "DejaVu Sans Mono", size: 7.2pt, ..style, words)

// A line breaks between pieces, and a piece that is still too wide is shrunk and never clipped.
#let equation(pieces, roomy: false) = {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  let set-out(piece) = if type(piece) == str { piece } else { box(math.equation(math.display(typeset(piece)))) }
  // Measuring doubles the work, so it is left out where the pieces are sure to fit.
  if roomy and pieces.all(piece => type(piece) == str or piece.short) { return pieces.map(set-out).join(sym.zws) }
  layout(room => for piece in pieces {
    let width = if type(piece) == str { 0pt } else { measure(set-out(piece)).width }
    if width > room.width { box(scale(room.width / width * 100%, reflow: true, box(width: width, set-out(piece)))) } else { set-out(piece) }
    sym.zws
  })
}
#let spans(content) = {
  for span in if type(content) == array { content } else { (content,) } {
    if type(span) == str { span }
    else if span.kind == "Math" { math.equation(typeset(span)) }
    else if span.kind == "Named" { span.text; equation(span.math) }
    else if span.kind == "Bar" { ratio-bar(span) }
    else if span.style == "break" { linebreak() }
    else if span.style == "status" { badge(span.text) }
    else if span.style == "strong" { strong(span.text) }
    else if span.style in ("muted", "cite") { text(8pt, faint, span.text) }
    else { mono(span.text) }
  }
}

#let equations(lines) = for line in lines {
  block(width: 100%, breakable: false, spacing: 7pt, inset: (x: 5pt), grid(
    columns: (26%, 1fr), column-gutter: 8pt, align: horizon,
    { set par(leading: 0.35em); text(8.8pt, spans(line.label)) },
    { equation(line.pieces, roomy: true); if line.note != "" { block(above: 4pt, text(8pt, faint, line.note)) } },
  ))
}

#let calculation(part) = {
  let failed = part.status == "fail"
  let body = {
    block(
      width: 100%, sticky: true, breakable: false, inset: 5pt, below: 7pt, fill: if failed { mark } else { wash },
      stroke: (left: 2pt + if failed { bad } else { rule }), spans(part.title) + linebreak() + spans(part.origin),
    )
    equations(part.steps)
    if part.status != "" {
      block(width: 100%, breakable: false, above: 7pt, {
        equations(part.requirement)
        pad(left: 26% + 10pt, spans(part.outcome))
      })
    }
  }
  block(width: 100%, above: 12pt, breakable: part.steps.len() > 4, body)
}

#let tabulate(part) = {
  let ruled = part.headings.len() > 0
  let count = part.shares.len()
  // A short table stays on one page; a long one repeats its headings.
  block(breakable: part.rows.len() > 12 or part.rows.flatten().len() > 90, table(
    columns: part.shares.map(share => if share == 0 { auto } else { share * 1fr }),
    align: (x, y) => if x in part.right { right } else { left },
    inset: (x, y) => (left: if ruled or x > 0 { 4pt } else { 0pt }, right: 4pt, y: 3.2pt),
    stroke: (x, y) => if ruled { (bottom: if y == 0 { 0.8pt + ink } else { 0.4pt + rule }) },
    ..if ruled { (table.header(..part.headings.map(strong)),) },
    ..part.rows.enumerate().map(((index, row)) => {
      let title = part.groups.at(str(index), default: none)
      if title != none { (table.cell(colspan: count, text(8.5pt, accent, strong(title))),) }
      row.map(cell => table.cell(breakable: false, fill: if index in part.marked { mark }, spans(cell)))
    }).flatten(),
  ))
}

#for part in data.blocks {
  if part.kind == "Heading" {
    if part.new_page { pagebreak(weak: true) }
    heading(level: part.level, part.text)
  } else if part.kind == "Paragraph" and part.banner != "" {
    block(width: 100%, inset: 8pt, fill: wash, stroke: (left: 3pt + colour(part.banner)), text(11pt, spans(part.content)))
  } else if part.kind == "Paragraph" { block(spans(part.content)) }
  else if part.kind == "Table" { tabulate(part) }
  else if part.kind == "Verbatim" { block(part.lines.map(line => mono(line.trim())).join(", ")) }
  else if part.kind == "Items" {
    (if part.numbered { enum } else { list })(spacing: 0.9em, ..part.items.map(spans))
  } else if part.kind == "Signatures" {
    let blank(name) = block(width: 100%, inset: (top: 3pt), stroke: (top: 0.5pt + ink), text(8pt, faint, name))
    block(above: 28pt, below: 12pt, grid(
      columns: (3fr, 1.3fr) * part.roles.len(), column-gutter: 10pt,
      ..part.roles.map(role => (blank(role), blank("Date"))).flatten(),
    ))
  } else if part.kind == "Letterhead" {
    grid(
      columns: (1fr, auto),
      { if part.agency != "" { block(below: 0pt, text(11pt, strong(part.agency))) }; heading(level: 1, part.title) },
      if part.logo != "" { image(bytes(part.logo), height: 40pt) },
    )
  } else if part.kind == "Figure" {
    block(breakable: false, above: 12pt, align(center, image(bytes(part.svg), width: 96%) + text(8pt, faint, part.caption)))
  } else { calculation(part) }
}
