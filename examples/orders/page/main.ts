// The form. All text goes in through `textContent`, so nothing that the server says becomes markup.
import { matchTag, type ReasonOf } from "trygen";
import { placeOrder } from "./api.js";

type PlaceError = ReasonOf<ReturnType<typeof placeOrder>>;

const form = document.querySelector("form") as HTMLFormElement;
const button = document.querySelector("button") as HTMLButtonElement;
const status = document.querySelector("[role=status]") as HTMLElement;

const textOf = (error: PlaceError): string =>
  matchTag(error, {
    BadRequest: () => "Please mend the fields above.",
    OutOfStock: ({ message }) => `${message}.`,
    Declined: () => "We cannot take an order from this customer.",
    UpstreamFailed: () => "Our partner does not answer. You have not been charged.",
    Cancelled: () => "The order was cancelled.",
    UndoError: () => "The order failed, and so did your refund. Please contact us.",
    // After these, the order may stand.
    StorageFailed: () =>
      "We could not confirm your order. Please contact us before you order again.",
    Offline: () => "The shop cannot be reached. We do not know whether it got your order.",
    Unreadable: () => "The shop's reply cannot be read. We do not know whether it took your order.",
  });

function showFields(error: PlaceError | undefined): void {
  const issues = error?._tag === "BadRequest" ? error.issues : [];
  for (const note of form.querySelectorAll("small"))
    note.textContent = issues.find(({ path }) => path[0] === note.dataset.field)?.message ?? "";
}

async function submit(): Promise<void> {
  const valueOf = (name: string): string =>
    (form.elements.namedItem(name) as HTMLInputElement).value;
  status.textContent = "";
  button.disabled = true;
  const placed = await placeOrder({
    customer: valueOf("customer"),
    sku: valueOf("sku"),
    units: Number(valueOf("units")),
  });
  button.disabled = false;
  showFields(placed.isLeft() ? placed.left : undefined);
  status.classList.toggle("failed", placed.isLeft());
  status.textContent = placed.fold(
    textOf,
    ({ id, shipping }) =>
      `Order ${String(id)} is placed. Shipping costs ${String(shipping)} cents.`,
  );
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  void submit();
});
