// A minifier cannot shorten a property's name, since it cannot know who reads it. These are read by
// nothing outside one copy of the library, so the bundlers' build shortens them. A name that is left
// out only costs bytes. One that does not belong here fails test/short-names.integration.test.ts.
const NAMES = {
  kinds: `captures fail failingTag hasReason hint kind reasonOf settlesTo succeed successTag toThrown`,
  shared: `begin cancel conclude context end isAsync isJoined isMapped isOpen items outcome pending
    reasons release running stop take takeThrow`,
  pool: `admits advance alwaysSucceeds arrived concludeIfOver controls decide decides decideThrow
    decisive ended free hasCutWork hold interrupt isFatal isPulling isReady keepsItems method mustWait
    open options overrule pull pullAsync pulled receive run slots source sourceThrew tally task
    verdicts wantsItem watch watchSteps`,
  blocks: `body enqueue first give hasGivenItem isBusy isDelegated isLeaving isRunning isUsed onStep
    passesOnFailure queue returned serve stops stray thrownIn traced`,
  aborts: `abortsBefore callbacks cancelled controller deadline expired explainsStep explainsThrow
    givesStep hasFired instead isReason notify stopTimer triggers unsubscribe`,
  retries: `allExpired attemptExpired failWith last leftWork`,
  effects: `act failures fatal idle isClosed onIdle raised`,
};

/** Those that minified code has most come first, since they compress best. */
const LETTERS = [..."rteosnicaumplfdhgywbvOTSExAkNRCIPFjLMWBUDKVGHYJzXZqQ"];

const shortNames = [
  ...LETTERS,
  ...LETTERS.flatMap((second) => LETTERS.map((first) => first + second)),
];

/** The short name of each. */
export const SHORT_NAMES = Object.fromEntries(
  Object.values(NAMES)
    .flatMap((names) => names.split(/\s+/))
    .map((name, index) => [name, shortNames[index]]),
);
