// Source text of any length for the parser, with the constructs in about the mix that real files have.
function section(n) {
  return `# Everything about region ${n}.
const limits${n} = { "daily": ${1000 + n}, "currencies": ["EUR", "NOK"] }

tool hotels${n} from std.httpCall {
  with context as ctx
  .baseUrl = "https://hotels${n}.example.com"
  .headers.Authorization <- "Bearer {ctx.token}"
}

bridge Query.stay${n} {
  with hotels${n} as hotel
  with std.str.trim as trim
  with const as c
  with input as i
  with output as o

  hotel.path <- "/hotels/{i.id}"
  o.name <- trim:hotel.name || "Unnamed"
  o.affordable <- hotel.price * i.nights <= c.limits${n}.daily catch false
  o.rooms <- hotel.rooms[] as room {
    .id <- room.room_id ?? continue
    .view <- room.floor > 3 ? "sea" : room.view?.name
  }
}
`;
}

const LINES_PER_SECTION = section(0).split("\n").length;

export function sourceOf(lines) {
  return `version 1.5\n${Array.from({ length: lines / LINES_PER_SECTION }, (_, n) => section(n)).join("\n")}`;
}
