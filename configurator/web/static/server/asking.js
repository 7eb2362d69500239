// The one way in which a view asks the server. A view calls `ask` each time that it is drawn, and at once gets what is
// known so far. A new question is sent, and its reply has the page drawn again. A stale reply is never seen.

import { asError } from "../drawing/notice.js";
import { redraw } from "../drawing/page.js";
import { state } from "../state/store.js";
import { post } from "./api.js";

/** @import { Parts } from "../drawing/dom.js" */
/** @import { Route } from "./api.js" */

/**
 * What is known about a topic.
 * @template T
 * @typedef {object} Answer
 * @property {T | null} current The reply to the question as it now stands.
 * @property {T | null} latest The last reply, maybe to an earlier question. It stays in view while the user types.
 * @property {Error | null} error Why the last question that came to an end has no reply.
 * @property {boolean} isPending Whether the question as it now stands has yet to come to an end.
 * @property {object | null} question The same object for as long as the question stays the same.
 */

/**
 * One request. Its `text` holds all that the reply depends on.
 * @typedef {{ route: Route, body: any, text: string, outcome: "open" | "replied" | "failed" }} Question
 */

// A request is given this long to end before a newer one takes its place. So a burst of edits asks only its first and
// its last question, and a long search does not hold up the next.
const PATIENCE_MS = 300;

/** The questions about one thing, such as the best gear, of which only the newest counts. */
class Topic {
  /** @type {Question | null} */
  question = null;
  /** @type {AbortController | null} */
  requestUnderWay = null;
  /** @type {any} */
  latest = null;
  /** @type {Error | null} */
  error = null;

  /** @param {Question | null} question */
  replaceQuestion(question) {
    this.question = question;
    const stale = this.requestUnderWay;
    if (!stale) this.send();
    else if (question) setTimeout(() => stale.abort(), PATIENCE_MS);
    else stale.abort();
  }

  /** If the question is replaced meanwhile, this drops the reply and sends the newest question. */
  async send() {
    const question = this.question;
    if (!question) return;
    this.requestUnderWay = new AbortController();
    let reply = this.latest;
    let error = null;
    try {
      reply = await post(question.route, question.body, this.requestUnderWay.signal);
    } catch (thrown) {
      error = asError(thrown);
    }
    this.requestUnderWay = null;
    if (question !== this.question) {
      this.send();
      return;
    }
    question.outcome = error ? "failed" : "replied";
    this.latest = reply;
    this.error = error;
    redraw();
  }
}

/** @type {Map<string, Topic>} */
const topics = new Map();
/**
 * The names of the topics that the drawing under way has asked about.
 * @type {Set<string>}
 */
const namesAsked = new Set();

/**
 * Asks about the topic with this name, which has one question in a drawing. A `body` of null means that the question
 * has to wait, as for the reply to another.
 * @template {Route} R
 * @param {string} name
 * @param {R} route
 * @param {Api.Posts[R]["body"] | null} body
 * @returns {Answer<Api.Posts[R]["answer"]>}
 */
export function ask(name, route, body) {
  const topic = topics.get(name) ?? new Topic();
  topics.set(name, topic);
  namesAsked.add(name);

  const text = body ? JSON.stringify([route, state.units, body]) : undefined;
  if (text !== topic.question?.text) topic.replaceQuestion(text ? { route, body, text, outcome: "open" } : null);

  const { question, latest, error } = topic;
  const outcome = question?.outcome ?? "open";
  return { current: outcome === "replied" ? latest : null, latest, error, isPending: outcome === "open", question };
}

/**
 * Describes the page, and then forgets each topic that it did not ask about, and hangs up on its request.
 * @param {() => Parts} describe
 */
export function withQuestions(describe) {
  namesAsked.clear();
  const parts = describe();
  for (const [name, topic] of topics) {
    if (namesAsked.has(name)) continue;
    topic.replaceQuestion(null);
    topics.delete(name);
  }
  return parts;
}

/** Has the next drawing send the failed questions again, since the server or a missing file may be back. */
export function retryFailedQuestions() {
  for (const topic of topics.values()) {
    if (topic.question?.outcome === "failed") topic.replaceQuestion(null);
  }
}
