// Trunk's route to the inlining step.
import { inline } from "./inline.js";

const { TRUNK_STAGING_DIR: staging, TRUNK_PROFILE: profile } = process.env;
if (!staging) throw new Error("Only Trunk runs this. Run scripts/build.");
inline({ staging, dist: staging, isQuick: profile !== "release" });
