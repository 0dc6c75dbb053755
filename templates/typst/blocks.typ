<% macro set_all(items) %>
<% for item in items %>
<% set keep = ", keep: true" if item.keep else "" %>
<% if item.kind == "line" %>
<% set room = item.room - item.hang %>
#entry(<< item.text|prose(room) >><< keep >>
<%- if item.maths %>, maths: << item.maths|maths(room) >>, lead: << item.lead_width >>pt<% endif %>
<%- if item.tail %>, tail: << item.tail|prose(room - 12, true) >>, short-tail: << (item.tail|width < room - 12)|lower >><% endif %>
<%- if item.hang %>, indent: << item.indent >>pt, hang: << item.hang >>pt<% endif %>
<%- if item.margin %>, margin: << item.margin >>pt<% endif %>
<%- if item.number %>, number: "<< item.number >>"<% endif %>
<%- if item.opens %>, opens: true<% endif %>
<%- if item.tall %>, tall: true<% endif %>
<%- if item.voice != "plain" %>, voice: "<< item.voice >>"<% endif %>)
<% elif item.kind == "heading" %>
#part(<< item.level >>, << item.text|prose(350) >>, << item.text|plain|string >>)
<% elif item.kind == "picture" and item.least_height %>
#tall-picture(<< item.scene|picture >>, << item.scene.height >>pt, << item.least_height >>pt, << item.caption|prose(item.room) >>)[<< set_all(item.under)|trim >>]
<% elif item.kind == "picture" %>
#picture(<< item.scene|picture >>, << item.scene.width >>pt, << item.caption|prose(item.room) >><< keep >>)
<% elif item.kind == "columns" %>
#beside(<< item.side >>pt)[
<< set_all(item.pictures) >>][
<< set_all(item.items) >>]
<% elif item.kind == "grid" %>
#tabulate("<< item.table.align >>", (<% for width in item.fit.widths %><< width >>pt, <% endfor %>), << item.fit.gap >>pt, << item.fit.scale >>em, breaks: << item.breaks|lower >>, last: << item.last_rows >>,
  (<% for cell in item.table.head %><< cell|prose(item.fit.rooms[loop.index0], true) >>, <% endfor %>),
<% for row in item.table.rows %>
  <%+ for cell in row %><< cell|prose(item.fit.rooms[loop.index0], true) >>, <% endfor +%>
<% endfor %>
)
<% else %>
#rules(<< item.count >>)
<% endif %>
<% endfor %>
<% endmacro %>
