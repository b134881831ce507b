// Programs without loops: the fixed cost of a run, and of each call in it.
import { program } from "./support.js";

export const passthrough = {
  name: "passthrough-small",
  targets: { compiler: 4, interpreter: 8 },
  source: program(`
    o.seat <- i.seatNumber
    o.holder <- i.passenger
    o.zone <- i.boardingZone`),
  inputs: [{ seatNumber: 23, passenger: "Okafor", boardingZone: 2 }],
  tools: {},
  async byHand(input) {
    return { seat: input.seatNumber, holder: input.passenger, zone: input.boardingZone };
  },
};

export const chain = {
  name: "chain",
  targets: { compiler: 3, interpreter: 8 },
  source: program(`
    with getBooking as booking
    with getFlight as flight
    with getAirport as airport

    booking.reference <- i.reference
    flight.id <- booking.flightId
    airport.id <- flight.airportId

    o.cabin <- booking.cabin
    o.gate <- flight.gate
    o.city <- airport.city`),
  inputs: [{ reference: 640 }],
  tools: {
    getBooking: async ({ reference }) => ({ flightId: reference + 3, cabin: "economy" }),
    getFlight: async ({ id }) => ({ airportId: id + 5, gate: "B14" }),
    getAirport: async ({ id }) => ({ id, city: "Lisbon" }),
  },
  async byHand(input, tools) {
    const booking = await tools.getBooking({ reference: input.reference });
    const flight = await tools.getFlight({ id: booking.flightId });
    const airport = await tools.getAirport({ id: flight.airportId });
    return { cabin: booking.cabin, gate: flight.gate, city: airport.city };
  },
};

export const fanout = {
  name: "fanout",
  targets: { compiler: 3, interpreter: 8 },
  source: program(`
    with getTraveller as traveller
    with getLoyalty as loyalty
    with getTrip as trip
    with getHotel as hotel
    with getWeather as weather

    traveller.id <- i.id
    loyalty.id <- i.id
    trip.id <- i.id
    hotel.id <- i.id
    weather.id <- i.id

    o.name <- traveller.name
    o.trips <- traveller.trips
    o.status <- loyalty.status
    o.miles <- loyalty.miles
    o.destination <- trip.destination
    o.days <- trip.days
    o.hotel <- hotel.name
    o.room <- hotel.room
    o.sky <- weather.sky
    o.degrees <- weather.degrees`),
  inputs: [{ id: 4 }],
  tools: {
    getTraveller: async ({ id }) => ({ name: "Noor", trips: id + 11 }),
    getLoyalty: async ({ id }) => ({ status: "silver", miles: id * 900 }),
    getTrip: async ({ id }) => ({ destination: "Oslo", days: id % 7 }),
    getHotel: async ({ id }) => ({ name: "Fjordview", room: id + 200 }),
    getWeather: async ({ id }) => ({ sky: "overcast", degrees: id * 3 }),
  },
  async byHand({ id }, tools) {
    const [traveller, loyalty, trip, hotel, weather] = await Promise.all([
      tools.getTraveller({ id }),
      tools.getLoyalty({ id }),
      tools.getTrip({ id }),
      tools.getHotel({ id }),
      tools.getWeather({ id }),
    ]);
    return {
      name: traveller.name,
      trips: traveller.trips,
      status: loyalty.status,
      miles: loyalty.miles,
      destination: trip.destination,
      days: trip.days,
      hotel: hotel.name,
      room: hotel.room,
      sky: weather.sky,
      degrees: weather.degrees,
    };
  },
};

// Made once, because capturing a stack would cost more than the rest of the workload.
const outage = new Error("the ratings service is down");

export const fallbacks = {
  name: "fallbacks",
  targets: { compiler: 3, interpreter: 8 },
  source: program(`
    with getRoom as room
    with getBrochure as brochure
    with getRatings as ratings
    with context as ctx

    room.id <- i.id
    brochure.id <- i.id
    ratings.id <- i.id

    o.headline <- room.headline || brochure.headline || "A room"
    o.floor <- room.floor ?? 1
    o.currency <- room.currency ?? ctx.currency
    o.host <- room.host?.name ?? "reception"
    o.score <- ratings.score catch 0
    o.verdict <- ratings?.verdict ?? "Not rated"`),
  inputs: [{ id: 12 }],
  context: { currency: "NOK" },
  tools: {
    getRoom: async ({ id }) => ({ id, headline: "", floor: 0, currency: null, host: null }),
    getBrochure: async ({ id }) => ({ id, headline: "Harbour loft" }),
    getRatings: () => Promise.reject(outage),
  },
  async byHand({ id }, tools, context) {
    const ratingsOrNull = tools.getRatings({ id }).catch(() => null);
    const room = await tools.getRoom({ id });
    const headline = room.headline || (await tools.getBrochure({ id })).headline || "A room";
    const ratings = await ratingsOrNull;
    return {
      headline,
      floor: room.floor ?? 1,
      currency: room.currency ?? context.currency,
      host: room.host?.name ?? "reception",
      score: ratings === null ? 0 : ratings.score,
      verdict: ratings?.verdict ?? "Not rated",
    };
  },
};
