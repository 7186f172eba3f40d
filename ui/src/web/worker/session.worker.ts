// The worker that holds the session.
import { expose } from "comlink";
import { Desk } from "./desk";

expose(Desk);
