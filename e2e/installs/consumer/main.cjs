require("./job.cjs")(require);
