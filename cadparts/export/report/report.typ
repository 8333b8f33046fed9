// Lays out the blocks of data.json. Its strings are shown as they are; only formulas are evaluated.

#let data = json("data.json")
#let grey = luma(90)
#let rule = 0.4pt + luma(200)
#let navy = rgb("#1f3a5f")
#let ink(passed) = if passed { rgb("#1d6b3a") } else { rgb("#b3261e") }
#let maths(source) = eval(source, mode: "math")
// A line breaks between the sides of an equation, and within one only if that is wider than a line.
#let equation((first, ..others)) = (first, ..others.map(side => "= " + side)).map(side => box(maths(side))).join(" ")
#let code(id) = text(font: "DejaVu Sans Mono", size: 6.8pt, fill: grey, id)
#let outcome(passed) = text(fill: ink(passed), weight: "bold", if passed [pass] else [FAIL])
// A user's very long word may break anywhere, rather than run over the verdict and off the page.
#let breaking(words) = words.split(" ").map(word => {
  if word.clusters().len() > 25 { word.clusters().map(box).join() } else { word }
}).join(" ")
#let check-label(number) = label("check-" + str(number))

#set document(title: data.title, date: none)
#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 10pt)
#set page(
  paper: "a4",
  margin: (x: 18mm, top: 22mm, bottom: 20mm),
  header: grid(
    columns: (1fr, auto),
    gutter: 1em,
    align: bottom,
    text(8.5pt, grey, breaking(data.title)),
    // In an owner's manual, a PASS could be taken for a certificate.
    if not (data.passed and data.blocks.first().kind == "front") {
      text(9pt, ink(data.passed), weight: "bold", data.verdict)
    },
  ),
  footer: text(8.5pt, grey)[#breaking(data.footer) #h(1fr) #context counter(page).display("1 / 1", both: true)],
)
#set heading(numbering: (..numbers) => if numbers.pos().len() == 1 { numbering("A", ..numbers) })
#show heading: set text(fill: navy)
#show heading.where(level: 2): it => block(above: 1.4em, below: 0.8em, text(11.5pt, it.body))
#show heading.where(level: 1): set block(above: 1.8em, below: 1em)
// Tall formulas push their lines apart, and are not squeezed into the height of the text.
#show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
#set table(stroke: (_, _) => (bottom: rule), inset: (x: 4pt, y: 3.2pt))

#let head(..titles) = table.header(..titles.pos().map(title => table.cell(
  fill: luma(238),
  strong(title),
)))

#let cover(it) = {
  text(grey, 11pt, it.subtitle)
  block(above: 0.7em, text(if data.title.len() > 80 { 14pt } else { 21pt }, navy, strong(breaking(data.title))))
  text(12pt, it.duty)
  block(width: 100%, height: 1fr, align(center + horizon, image(it.picture, height: 100%, fit: "contain")))
  block(width: 100%, inset: 8pt, fill: ink(data.passed), text(white, 12pt)[
    #text(15pt, strong(data.verdict)) #h(1fr) #it.tally
  ])
  table(columns: (32mm, 1fr), ..it.facts.map(((name, fact)) => (strong(name), fact)).flatten())
  block(stroke: 0.6pt + navy, inset: 7pt, width: 100%, text(9.5pt, it.notice))
  text(9.5pt, outline(title: none, depth: 1))
  pagebreak()
}

#let listing(it) = {
  set text(9pt)
  // The widest column takes up what is left of the line.
  let widths = it.header.enumerate().map(((i, title)) => calc.max(title.len(), ..it.rows.map(row => row.at(i).len())))
  let widest = widths.position(width => width == calc.max(..widths))
  table(
    columns: widths.enumerate().map(((i, width)) => {
      if widths.sum() > 110 and width > 28 { width * 1fr } else if i == widest and widths.sum() > 60 { 1fr } else { auto }
    }),
    align: it.right.map(numbers => if numbers { right } else { left }),
    inset: (x: 5pt, y: 3.2pt),
    head(..it.header),
    ..it.rows.flatten().map(cell => table.cell(breakable: false, cell)),
  )
}

#let bar(check) = box(width: 36mm, height: 6.5pt, {
  let full = 30mm
  place(rect(width: full, height: 100%, fill: luma(235)))
  place(rect(width: calc.min(check.bar, 1.2) * full, height: 100%, fill: ink(check.passed)))
  place(dx: full, dy: -3.2pt, line(angle: 90deg, length: 12.9pt, stroke: 0.6pt))
})

#let overview(it) = {
  set text(8.5pt)
  table(
    columns: (auto, 1fr, auto, auto, auto, auto, auto),
    align: (right, left, right, right, left, right, left),
    inset: (x: 4pt, y: 2.6pt),
    head([No.], [Check], [Value], [Limit], [Utilisation], [], []),
    ..it.checks.map(check => (
      str(check.number),
      table.cell(breakable: false, link(check-label(check.number), check.title)),
      check.value,
      check.limit,
      bar(check),
      check.utilisation,
      outcome(check.passed),
    )).flatten(),
  )
}

#let given(entry) = par(hanging-indent: 1em, leading: 0.45em, {
  equation(entry.sides)
  text(8pt, grey)[#h(0.4em) #entry.note]
  if entry.from != "" {
    link(check-label(entry.from.split(".").first()), text(8pt, navy)[ from~(#entry.from)])
  }
})

// A short check stays on one page.
#let check(it) = block(above: 1.3em, breakable: it.lines.len() + it.given.len() / 4 + it.details.len() > 5, {
  set text(9pt)
  set block(spacing: 0.7em)
  block(sticky: true, width: 100%, inset: 4.5pt, fill: luma(238), stroke: (left: 2pt + ink(it.passed)))[
    #text(10pt, strong[#it.number #h(0.4em) #it.title]) #h(1fr) #code(it.id) #check-label(it.number)
  ]
  if it.method != "" { block(sticky: true, emph(it.method)) }
  if it.given != () {
    let listed = grid(columns: (1fr, 1fr), column-gutter: 1em, inset: (y: 2pt), ..it.given.map(given))
    block(breakable: it.given.len() > 40, sticky: true, listed)
  }
  if it.details != () { list(..it.details) }
  let rows = it.lines.map(line => (
    text(8pt, navy, if line.label != "" [(#line.label)]),
    par(leading: 0.4em, text(8.5pt, line.note)),
    grid.cell(breakable: false, par(equation(line.sides))),
  ))
  let last = if rows == () { () } else { rows.pop() } // stays on the page of the verdict
  let (value, relation, limit) = it.comparison
  grid(
    columns: (11mm, 38mm, 1fr),
    inset: (y: 3.5pt, right: 6pt),
    align: horizon,
    stroke: (top: rule),
    ..rows.flatten(),
    grid.footer(repeat: false, ..last, grid.cell(colspan: 3, fill: ink(it.passed).lighten(92%), inset: 4.5pt)[
      #equation(value) #h(0.6em) must be #relation #h(0.6em) #equation(limit)
      #h(1fr) #box[Utilisation #maths(it.ratio) #h(0.8em) #outcome(it.passed)]
    ]),
  )
})

#let svg(source, ..size) = image(bytes(source), format: "svg", ..size)

#let chart(it) = block(breakable: false, width: 100%, above: 1.6em, {
  heading(level: 2, it.title)
  align(center, svg(it.svg, width: it.width * 1mm))
  text(9pt, it.caption)
})

#let study(it) = block(breakable: false, above: 1.6em, {
  set text(9pt)
  set block(spacing: 0.7em)
  block(width: 100%, inset: 4.5pt, fill: luma(238), stroke: (left: 2pt + ink(it.passed)))[
    #text(10pt, strong(it.title)) #h(1fr) #code(it.id) #h(0.8em) #outcome(it.passed)
  ]
  emph(it.method)
  align(center, image(it.picture, height: 66mm))
  table(columns: (22mm, 1fr), ..it.facts.map(((name, fact)) => (strong(name), fact)).flatten())
})

#let swatch((words, colour)) = stack(
  spacing: 2.5pt,
  rect(width: 100%, height: 7pt, fill: rgb(..colour)),
  align(center, text(7pt, words)),
)

#let case(it) = block(breakable: it.reactions.rows.len() > 6, above: 1.4em, {
  set text(9pt)
  set block(spacing: 0.6em)
  block(sticky: true, width: 100%, inset: 4.5pt, fill: luma(238), stroke: (left: 2pt + ink(it.passed)))[
    #text(10pt, strong(breaking(it.title))) #h(1fr) #outcome(it.passed)
  ]
  block(breakable: false, grid(
    columns: (80mm, 1fr),
    column-gutter: 4mm,
    align: horizon,
    image(it.picture, width: 100%),
    {
      table(columns: (20mm, 1fr), ..it.facts.map(((name, fact)) => (strong(name), breaking(fact))).flatten())
      block(above: 1em, grid(columns: (1fr,) * (it.key.len() - 1) + (1.3fr,), ..it.key.map(swatch)))
    },
  ))
  if it.reactions.rows != () { listing(it.reactions) }
})

// A long list of things that were judged, each with its id and its verdict.
#let register(it) = {
  set text(8pt)
  set par(leading: 0.4em)
  let has-case = ("Case",) in it.header // next to the wide column
  let long-case = has-case and it.rows.any(row => row.cells.at(it.wide + 1).len() > 18)
  let named(row) = {
    let id = if row.id.len() > 48 and it.wide > 0 { row.id.split(".").map(box).join(".") } else { row.id }
    let small = text(font: "DejaVu Sans Mono", 5.6pt, grey, id)
    breaking(row.cells.at(it.wide))
    if it.inline { " " + h(1fr) + box(small) } else { linebreak() + small }
    for fault in row.faults { linebreak() + text(ink(false), fault) }
  }
  let cells(row) = {
    let found = row.cells
    found.at(it.wide) = table.cell(breakable: false, named(row))
    if has-case { found.at(it.wide + 1) = breaking(found.at(it.wide + 1)) }
    found + (if row.passed == none { text(grey)[no rating] } else { outcome(row.passed) },)
  }
  let count = it.header.len()
  table(
    columns: range(count + 1).map(i => if i == it.wide { 1fr } else if long-case and i == it.wide + 1 { 28mm } else { auto }),
    align: range(count + 1).map(i => if i <= it.wide + int(has-case) { left } else { right }),
    inset: (x: 3pt, y: 2.6pt),
    head(..it.header.map(words => words.join(linebreak())), []),
    ..it.rows.map(cells).flatten(),
  )
}

// The owner's manual.
#let front(it) = {
  text(grey, 13pt, it.subtitle)
  block(above: 0.7em, text(if data.title.len() > 80 { 14pt } else { 24pt }, navy, strong(breaking(data.title))))
  for line in it.lines { par(text(11.5pt, line)) }
  block(width: 100%, height: 1fr, align(center + horizon, image(it.picture, width: 100%, height: 100%, fit: "contain")))
  block(stroke: 0.6pt + navy, inset: 7pt, width: 100%, text(9.5pt, it.notice))
  text(9.5pt, outline(title: none, depth: 1))
  pagebreak()
}

#let sheet(it, shown: breaking) = block(breakable: not it.to-fill and it.rows.len() > 6, {
  set text(9pt)
  set par(leading: 0.5em)
  let titled = it.header.any(title => title != "")
  let boxed = if it.to-fill { (stroke: 0.5pt + grey, inset: (x: 4pt, y: 9pt)) } else { (:) }
  table(
    columns: it.shares.map(share => share * 1fr),
    ..boxed,
    ..if titled { (head(..it.header),) },
    ..it.rows.map(row => row.enumerate().map(((i, cell)) => table.cell(
      breakable: false,
      if cell == "" { hide[0] } else if i == 0 and not titled and not it.to-fill { strong(cell) } else { shown(cell) },
    ))).flatten(),
  )
})

#let load-cell(cell) = {
  let (load, ..why) = cell.split("\n")
  text(10.5pt, strong(load))
  for line in why { linebreak() + text(7.5pt, grey, line) }
}

#let views(it) = block(breakable: false, width: 100%, {
  grid(
    columns: (1fr,) * it.across,
    gutter: 4mm,
    align: center,
    ..it.views.map(((caption, file)) => {
      image(file, width: 100%, height: if it.views.len() > it.across { 84mm } else { 96mm }, fit: "contain")
      text(9pt, emph(caption))
    }),
  )
  text(9pt, it.key)
})

#let plate(it) = align(center, block(breakable: false, stroke: 1pt, radius: 3pt, inset: 9pt, fill: luma(246), grid(
  columns: 2,
  align: left,
  column-gutter: 1.2em,
  row-gutter: 0.65em,
  ..it.lines.map(((label, words)) => (text(9pt, label), text(9pt, strong(breaking(words))))).flatten(),
)))

#let layouts = (
  front: front,
  sheet: sheet,
  loads: it => sheet(it, shown: load-cell),
  views: views,
  plate: plate,
  steps: it => enum(spacing: 0.8em, ..it.lines),
  warning: it => block(stroke: 1.2pt + ink(false), inset: 7pt, width: 100%, text(ink(false), strong(it.text))),
  page: it => pagebreak(weak: true),
  cover: cover,
  heading: it => {
    if it.new-page { pagebreak(weak: true) }
    heading(it.text)
  },
  subheading: it => heading(level: 2, it.text),
  paragraph: it => par(it.text),
  bullets: it => list(..it.lines),
  table: listing,
  overview: overview,
  check: check,
  chart: chart,
  study: study,
  case: case,
  register: register,
)

#for (each, next) in data.blocks.zip(data.blocks.slice(1) + ((kind: none),)) {
  let laid-out = layouts.at(each.kind)(each)
  if each.kind == "paragraph" and next.kind in ("table", "register", "sheet", "plate") { block(sticky: true, laid-out) } else { laid-out }
}
