// Lays out the blocks of data.json as a shop's forms. Its strings are shown as they are.

#let data = json("data.json")
#let grey = luma(90)
#let red = rgb("#b3261e")
#let rule = 0.4pt + luma(150)
// A user's very long word may break anywhere, rather than run off the page.
#let breaking(words) = words.split("\n").map(line => line.split(" ").map(word => {
  if word.clusters().len() > 22 { word.clusters().map(box).join() } else { word }
}).join(" ")).join(linebreak())

#set document(title: data.title, date: none)
#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 9.5pt)
#set par(leading: 0.45em)
#set page(
  paper: "a4",
  flipped: data.landscape,
  margin: (x: 14mm, top: 20mm, bottom: 16mm),
  header: grid(
    columns: (1fr, auto),
    gutter: 1em,
    align: bottom,
    text(8.5pt, grey, breaking(data.title)),
    text(10pt, red, weight: "bold", data.warning),
  ),
  footer: text(8.5pt, grey)[#breaking(data.footer) #h(1fr) #context counter(page).display("1 / 1", both: true)],
)
#set table(stroke: rule, inset: (x: 4pt, y: 3.6pt))
#show heading.where(level: 1): set text(16pt)
#show heading.where(level: 2): set text(11.5pt)

#let tick = align(center, box(width: 8pt, height: 8pt, stroke: 0.6pt))

#let listing(it) = table(
  columns: it.columns.map(c => if c.share > 0 { c.share * 1fr } else if c.width > 0 { c.width * 1mm } else { auto }),
  align: it.columns.map(c => if c.right { right } else { left }),
  table.header(..it.columns.map(c => table.cell(fill: luma(235), strong(c.title)))),
  ..it.rows.map(row => row.zip(it.columns).map(((cell, c)) => table.cell(
    breakable: false,
    if c.tick { tick } else { breaking(cell) },
  ))).flatten(),
)

// Labelled boxes. One with no words is left to be filled in by hand.
#let fields(it) = table(
  columns: (1fr,) * it.across,
  ..it.fields.map(((label, words)) => {
    text(7pt, grey, label)
    linebreak()
    if words == "" { box(height: 10pt) } else { breaking(words) }
  }),
)

#let map(it) = layout(room => {
  let scale = calc.min(room.width / it.length, 90mm / it.width)
  block(width: scale * it.length, height: scale * it.width, {
    image(bytes(it.svg), format: "svg", width: 100%, height: 100%)
    for label in it.labels {
      let fits = label.room * scale > (label.number.len() * 2.1 + 1) * 1pt
      let words = text(7.5pt, weight: "bold", if fits { label.number } else { label.mark })
      place(top + left, dx: label.x * scale - 20mm, dy: label.y * scale - 4mm, box(width: 40mm, height: 8mm, align(center + horizon, words)))
    }
  })
})

#let laid-out(it) = {
  if it.kind == "title" { heading(level: 1, breaking(it.text)) }
  else if it.kind == "subheading" { heading(level: 2, breaking(it.text)) }
  else if it.kind == "paragraph" { par(breaking(it.text)) }
  else if it.kind == "notice" { block(width: 100%, inset: 6pt, stroke: 1pt + red, text(red, strong(breaking(it.text)))) }
  else if it.kind == "bullets" { list(..it.lines.map(breaking)) }
  else if it.kind == "listing" { listing(it) }
  else if it.kind == "fields" { fields(it) }
  else if it.kind == "picture" { align(center, image(it.file, height: it.height * 1mm)) }
  else if it.kind == "map" { map(it) }
  // What belongs together stays on one page, if a page can hold it.
  else if it.kind == "card" {
    let body = { set block(spacing: 4pt); for each in it.blocks { laid-out(each) } }
    layout(room => block(breakable: measure(body, width: room.width).height > room.height, body))
    v(7mm, weak: true)
  }
  else { panic("no such block: " + it.kind) }
}

#for each in data.blocks { laid-out(each) }
