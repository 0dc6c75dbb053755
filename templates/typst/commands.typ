// Every line is at least as high and deep as a strut, and grows to hold a fraction.
#set text(font: "New Computer Modern", size: 10.91pt, top-edge: 0.86em, bottom-edge: -0.3em, hyphenate: false)
#set par(leading: 1pt, spacing: 0pt, linebreaks: "simple")
#set block(spacing: 0pt)
#show math.equation: set text(weight: 400)
// Headings serve only as bookmarks.
#show heading: none

#let foot = 62pt
#let upright(words) = text(font: "New Computer Modern", words)
#let slanted(letters) = text(font: "New Computer Modern", style: "italic", letters)
#let tight-dot = h(-0.24em) + "·" + h(-0.24em)
#let answer = text(0.72em, baseline: -0.1em)[◀]
#let gap(width) = if width == 0em { sym.zws } else { h(width) + sym.zws }
#let mark(level, name) = place(heading(level: level, name))

#let headed(above, words, bookmark: none) = block(above: above, sticky: true, {
  show math.equation: math.bold
  bookmark + strong(words)
})

#let entry(
  words, maths: none, lead: 0pt, tail: none, short-tail: true, indent: 0pt, hang: 0pt,
  margin: 0pt, number: none, opens: false, tall: false, voice: "plain", keep: false,
) = block(
  width: 100%, inset: (left: margin), sticky: keep,
  above: if opens { 8pt } else if tall { 6pt } else { 3.5pt }, below: if tall { 6pt } else { 0pt },
par(hanging-indent: hang, leading: if tall { 4pt } else { 1pt }, {
  // Each digit is half an em wide.
  if number != none { h(-9pt - number.len() * 3.75pt) + text(7.5pt, luma(35%), number) + h(9pt) }
  h(indent)
  if voice == "small" { text(9pt, words) }
  else if voice == "remark" { text(10pt, style: "italic", words) }
  else if lead > 0pt { box(width: lead, words + h(1fr)) + sym.zws }
  else if maths != none and words != [] { words + h(7pt) + " " }
  else { words }
  maths
  if tail != none {
    // The joiner takes the stretch down with a tail that drops to the next line.
    sym.zws + box(width: 8pt) + sym.wj + h(1fr) + sym.wj + if short-tail { box(tail) } else { tail }
  }
}))

#let picture(drawing, width, caption, keep: false) = block(
  width: 100%, above: 8pt, below: 8pt, breakable: false, sticky: keep, align(center, {
    image(bytes(drawing), format: "svg", width: width)
    if caption != [] { block(above: 3pt, text(9pt, caption)) }
  }),
)

// It may shrink to end a page, with what must stay under it. It claims its least height and leaves
// the rest as space, which a page's end swallows, so page breaks do not depend on its drawn size.
#let tall-picture(drawing, height, least, caption, under) = context {
  let words = {
    if caption != [] { block(inset: (top: 3pt), text(9pt, caption)) }
    if under != [] { block(width: 100%, inset: (top: 8pt), align(left, under)) }
  }
  let extra = measure([#words], width: << text_width >>pt).height
  block(width: 100%, height: least + extra, above: 8pt, below: height - least + 8pt, breakable: false, context {
    let room = page.height - foot - here().position().y - extra
    let drawn = calc.max(least, calc.min(height, room))
    place(top + center, block(width: 100%, height: drawn + extra, breakable: false, {
      image(bytes(drawing), format: "svg", height: drawn)
      words
    }))
  })
}

#let beside(side, figures, working) = block(
  above: 7pt, below: 7pt, breakable: false,
  grid(columns: (side, 1fr), column-gutter: << gutter >>pt, figures, working),
)

#let tabulate(letters, widths, gap, size, head, breaks: false, last: 0, ..cells) = block(
  width: 100%, above: 9pt, below: 9pt, breakable: breaks, align(center, text(size, table(
    columns: widths.map(width => width + gap),
    align: letters.clusters().map(letter => (l: left, c: center, r: right).at(letter) + horizon),
    inset: (x: gap / 2, y: 2pt),
    stroke: none,
    table.hline(stroke: 0.8pt),
    ..if head.len() > 0 { (table.header(..head, table.hline(stroke: 0.5pt)),) },
    ..cells.pos().slice(0, cells.pos().len() - last * widths.len()),
    ..if last > 0 { (table.footer(repeat: false, ..cells.pos().slice(-last * widths.len())),) },
    table.hline(stroke: 0.8pt),
  ))),
)

#let rules(count) = for _ in range(count) {
  block(width: 100%, height: 22pt, stroke: (bottom: 0.4pt + luma(70%)))
}

#let title-lines(course, title, purpose, student) = block(width: 100%, below: 14pt, sticky: true, align(center, {
  if course != [] { block(below: 3pt, course) }
  if title != [] { block(below: 3pt, text(17.2pt, weight: "bold", title)) }
  block(text(12pt, purpose + if student != [] { " – " + student }))
}))

// A line with marks at its right.
#let marked(words, marks) = grid(columns: (1fr, auto), column-gutter: 12pt, align: bottom, words, marks)
