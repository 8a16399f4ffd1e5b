not-whole = 这里必须是非负整数。
