import type { Offer } from "../lib/api";

/** Those that always show, and those under “More…”. Their digits count on from the first to the second. */
export function grouped(offers: Offer[]): [main: Offer[], more: Offer[]] {
  return [offers.filter((offer) => !offer.secondary), offers.filter((offer) => offer.secondary)];
}
