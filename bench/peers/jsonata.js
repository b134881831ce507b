import jsonata from "jsonata";

const RESHAPE = `{
  "guests": [records.{
    "id": guest_no,
    "name": first_name & " " & last_name,
    "email": email_addr,
    "subscribed": opted_in,
    "city": home.city,
    "latitude": home.geo.lat,
    "longitude": home.geo.lng,
    "points": loyalty.point_total
  }]
}`;

/** The `reshape` workload in JSONata, parsed ahead. */
export function jsonataReshape({ tools }) {
  const expression = jsonata(RESHAPE);
  return { name: "jsonata", run: async (input) => expression.evaluate(await tools.listGuests({ hotel: input.id })) };
}
