// Lays out the sheets of data.json. Its strings are shown as they are.

#let data = json("data.json")
#let red = rgb("#c00000")
// A user's very long word may break anywhere, rather than run off the page.
#let said(words) = words.split(" ").map(word => {
  if word.clusters().len() > 25 { word.clusters().map(box).join() } else { word }
}).join(" ")
#let cell(label, value) = [#text(8pt, luma(70), label) \ #said(value)]

#set document(title: data.title, date: none)
#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 11pt)
#set par(leading: 0.45em, spacing: 0.7em)
#set enum(spacing: 0.55em)
#set table(stroke: 0.4pt, inset: (x: 4pt, y: 3.4pt))
#show heading: set block(above: 0.9em, below: 0.5em)
#show heading.where(level: 2): set text(12pt)

#let sheet(number, title, revision, mass, body) = page(
  paper: "a3",
  flipped: true,
  margin: (left: 20mm, right: 10mm, top: 14mm, bottom: 28mm),
  header: align(center, text(16pt, red, weight: "bold", data.warning)),
  footer-descent: 3mm,
  footer: context table(
    columns: (1fr, 1.6fr, auto, auto, 28mm, auto, auto, auto, auto, auto, auto, auto, auto),
    stroke: 0.7pt,
    cell("Owner", data.owner),
    cell("Machine", data.machine),
    cell("Document type", "Jig sheet"),
    cell("Created by", "cadparts"),
    cell("Approved by", ""),
    cell("Date of issue", data.date),
    cell("Units", "mm"),
    cell("Scale", "None"),
    cell("Mass", mass),
    cell("Sheet", str(counter(page).get().first()) + "/" + str(counter(page).final().first())),
    cell("Title", title),
    strong(cell("Drawing number", number)),
    cell("Revision", revision),
  ),
  body,
)
#let listing(columns, header, rows) = table(
  columns: columns,
  table.header(..header.map(strong)),
  ..rows.flatten().map(each => if type(each) == str { said(each) } else { each }),
)
#let lacking(lines) = for line in lines { par(text(red, said(line))) }

#sheet(data.index.number, "Welding jigs", data.index.revision, "")[
  = Welding jigs
  #if data.jigs.len() > 0 {
    listing(
      (auto, auto, 1fr, 3fr, auto, auto),
      ("Number", "Jig", "Used on", "Holds", "kg", "Sheet"),
      data.index.rows.enumerate().map(((n, row)) => (
        ..row,
        context link(label("jig-" + str(n)), str(counter(page).at(label("jig-" + str(n))).first())),
      )),
    )
  } else if data.index.unheld.len() == 0 [
    None is needed: no weldment has two rails for rollers, two lugs on one pin, or two bores in line.
  ]
  #if data.index.unheld.len() > 0 [
    == Without a jig
    #lacking(data.index.unheld)
  ]
  #if data.index.notes.len() > 0 [
    == Notes for every jig
    #block(width: 250mm, enum(..data.index.notes))
  ]
  #if data.index.cutting.len() > 0 [
    == Cutting list
    #data.index.ordering
    #set text(9.5pt)
    #set table(inset: (x: 4pt, y: 2.6pt))
    #let rows = data.index.cutting
    #grid(
      columns: (1fr, 1fr),
      gutter: 7mm,
      ..rows.chunks(calc.ceil(rows.len() / 2)).map(half => listing(
        7,
        ("Number", "Name", "Qty", "Grade", "Stock", "Size", "File"),
        half,
      )),
    )
  ]
]

#for (n, jig) in data.jigs.enumerate() {
  let shown = [
    #grid(
      columns: jig.pictures.map(each => each.width * 1fr),
      row-gutter: 1mm,
      align: center,
      ..jig.pictures.map(each => image(each.file, width: 100%)),
      ..jig.pictures.map(each => emph(each.caption)),
    )
    #for each in jig.elsewhere {
      box(width: 60mm, align(center)[#image(each.file) #emph(each.caption)])
    }
    #if jig.outlines.len() > 0 [
      == Plates
      Heavy red edges locate the work. Figures run from the left shoulder to each stop.

      #jig.outlines.map(each => box(image(each))).join(" ")
    ]
  ]
  let limits(columns) = if jig.limits.len() > 0 [
    == Limits on the weldment's drawing
    #set text(10pt)
    #listing(columns, ("Limit", "What", "Must be", "This jig, as tacked"), jig.limits)
  ]
  // The limits go under the plates if they can, and else beside them.
  let has-room() = measure(shown + limits((34mm, 68mm, auto, 1fr)), width: 246mm).height < 236mm
  sheet(jig.number, jig.name, jig.revision, jig.mass, grid(
    columns: (246mm, 1fr),
    gutter: 7mm,
    [
      #heading(said(jig.number + " " + jig.name + ", for " + jig.used_on)) #label("jig-" + str(n))
      #shown
      #context if has-room() { limits((34mm, 68mm, auto, 1fr)) }
    ],
    [
      == It holds
      #for line in jig.holds { par(said(line)) }
      #lacking(jig.unheld)
      #context if not has-room() { limits((22mm, 1fr, auto, 1.3fr)) }
      == Parts
      #listing((auto, auto, auto, auto, 1fr), ("Item", "Qty", "Name", "Cut size", "Sizes"), jig.parts)
      #said(jig.stock)
      #for step in jig.steps [
        == #step.title
        #enum(..step.lines.map(said))
      ]
    ],
  ))
}
