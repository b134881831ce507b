// Loops that wait for nothing: the cost of an element.
import { listOf, program } from "./support.js";

const CITIES = ["Bergen", "Cork", "Split", "Malmö", "Nantes"];

export function reshape(size) {
  const reply = {
    records: listOf(size, (n) => ({
      guest_no: n,
      first_name: `First${n}`,
      last_name: `Last${n}`,
      email_addr: `guest${n}@hotel.test`,
      opted_in: n % 4 !== 0,
      home: { city: CITIES[n % CITIES.length], geo: { lat: 43.5 + (n % 17), lng: 0.75 + (n % 23) } },
      loyalty: { point_total: (n * 53) % 90_000 },
    })),
  };
  return {
    name: `reshape-${size}`,
    targets: { compiler: 1.25, interpreter: 12 },
    source: program(`
      with listGuests as list

      list.hotel <- i.id
      o.guests <- list.records[] as record {
        .id <- record.guest_no
        .name <- "{record.first_name} {record.last_name}"
        .email <- record.email_addr
        .subscribed <- record.opted_in
        .city <- record.home.city
        .latitude <- record.home.geo.lat
        .longitude <- record.home.geo.lng
        .points <- record.loyalty.point_total
      }`),
    inputs: [{ id: 2 }],
    tools: { listGuests: async () => reply },
    async byHand(input, tools) {
      const { records } = await tools.listGuests({ hotel: input.id });
      const guests = new Array(records.length);
      for (let n = 0; n < records.length; n++) {
        const record = records[n];
        guests[n] = {
          id: record.guest_no,
          name: `${record.first_name} ${record.last_name}`,
          email: record.email_addr,
          subscribed: record.opted_in,
          city: record.home.city,
          latitude: record.home.geo.lat,
          longitude: record.home.geo.lng,
          points: record.loyalty.point_total,
        };
      }
      return { guests };
    },
  };
}

const train = {
  coach_list: listOf(20, (coach) => ({
    coach_label: `C${coach}`,
    travel_class: 1 + (coach % 2),
    seat_list: listOf(50, (seat) => ({ seat_no: seat, seat_ref: `C${coach}/${seat}`, fare: (coach + seat) % 31 })),
  })),
};

export const nested = {
  name: "nested-20x50",
  targets: { compiler: 1.25, interpreter: 15 },
  source: program(`
    with getTrain as train

    train.id <- i.id
    o.coaches <- train.coach_list[] as coach {
      .label <- coach.coach_label
      .class <- coach.travel_class
      .seats <- coach.seat_list[] as seat {
        .number <- seat.seat_no
        .reference <- seat.seat_ref
        .price <- seat.fare
      }
    }`),
  inputs: [{ id: 8 }],
  tools: { getTrain: async () => train },
  async byHand(input, tools) {
    const { coach_list: coachList } = await tools.getTrain({ id: input.id });
    const coaches = new Array(coachList.length);
    for (let c = 0; c < coachList.length; c++) {
      const coach = coachList[c];
      const seatList = coach.seat_list;
      const seats = new Array(seatList.length);
      for (let s = 0; s < seatList.length; s++) {
        const seat = seatList[s];
        seats[s] = { number: seat.seat_no, reference: seat.seat_ref, price: seat.fare };
      }
      coaches[c] = { label: coach.coach_label, class: coach.travel_class, seats };
    }
    return { coaches };
  },
};

export const syncPipes = {
  name: "sync-pipes-1000",
  targets: { compiler: 1.6, interpreter: 6 },
  source: program(`
    with std.str.toUpperCase as upper
    with std.str.trim as trim

    o.tags <- i.bags[] as bag {
      .route <- upper:trim:bag.route
      .owner <- trim:bag.owner
    }`),
  inputs: [{ bags: listOf(1000, (n) => ({ route: ` osl-${n}  `, owner: `  owner ${n} ` })) }],
  tools: {},
  async byHand({ bags }) {
    const tags = new Array(bags.length);
    for (let n = 0; n < bags.length; n++) {
      const bag = bags[n];
      tags[n] = { route: bag.route.trim().toUpperCase(), owner: bag.owner.trim() };
    }
    return { tags };
  },
};

const ORDER_LINES = listOf(1000, (n) => ({
  sku: `sku-${n}`,
  state: n % 3 === 0 ? "returned" : "shipped",
  cents: 250 + ((n * 37) % 5000),
  quantity: 1 + (n % 4),
}));

export const filterMapSum = {
  name: "filter-map-sum-1000",
  targets: { compiler: 1.5, interpreter: 15 },
  source: program(
    `
    with listLines

    alias lines <- listLines(order: i.id).lines
    o.cents <- arr.sum(lines[] as line where line.state == "shipped" and line.cents >= i.least => line.cents * line.quantity)`,
    "1.6",
  ),
  inputs: [{ id: 7, least: 500 }],
  tools: { listLines: async () => ({ lines: ORDER_LINES }) },
  async byHand(input, tools) {
    const { lines } = await tools.listLines({ order: input.id });
    const cents = lines
      .filter((line) => line.state === "shipped" && line.cents >= input.least)
      .map((line) => line.cents * line.quantity)
      .reduce((sum, each) => sum + each, 0);
    return { cents };
  },
};
